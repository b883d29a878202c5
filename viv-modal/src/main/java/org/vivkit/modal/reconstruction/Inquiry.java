package org.vivkit.modal.reconstruction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.stream.Stream;
import org.vivkit.modal.reconstruction.Evidence.Account;

/**
 * The search for the likeliest account of a record's sensors. It takes one fault after another, for as long as the
 * readings gain more by it than the fault costs to believe. For one thread.
 */
final class Inquiry {
    /** The stations that are looked into in each round. */
    private static final int SUSPECTS = 8;

    /** Those of them that may be anywhere on the riser. */
    private static final int WANDERERS = 3;

    /** The guesses in each round for which the prior is learnt again. */
    private static final int FINALISTS = 3;

    /** A fault bends the prior towards itself, so a guess is followed up if it wins this share of its cost. */
    private static final double PROMISING = 0.2;

    /** A round that wins under this share of a fault is the last. */
    private static final double SETTLED = 0.05;

    private static final int MOST_ROUNDS = 16;
    private static final Comparator<Account> BY_COST = Comparator.comparingDouble(Account::cost);

    private final Evidence evidence;
    private final List<Account> tried = new ArrayList<>();

    Inquiry(Evidence evidence) {
        this.evidence = evidence;
    }

    /** Returns the likeliest account that can be reached from the sensors as they were given. */
    Account best(Belief given) {
        Account first = evidence.glanced(given);
        if (evidence.under(first.prior()).suspects(given).isEmpty()) {
            return first;
        }
        first = evidence.improved(given, first.prior());
        tried.add(first);
        List<Integer> suspects = evidence.under(first.prior()).suspects(given);
        if (suspects.isEmpty()) {
            return first;
        }
        Starts.scaled(evidence, given).ifPresent(start -> tried.add(evidence.learnt(start)));
        Starts.aligned(evidence, tried.stream().min(BY_COST).orElseThrow().belief())
                .ifPresent(start -> weighTurned(given, evidence.learnt(start)));
        if (evidence.phases && given.stations.count() <= SUSPECTS) {
            Starts.mirrored(evidence, given, suspects).forEach(start -> tried.add(evidence.learnt(start)));
        }
        Account best = settled(tried.stream().min(BY_COST).orElseThrow());
        List<Account> simpler =
                Starts.single(best.belief()).stream().map(evidence::learnt).toList();
        tried.addAll(simpler);
        return simpler.stream()
                .min(BY_COST)
                .filter(account -> account.cost() < best.cost() + evidence.fault())
                .map(this::settled)
                .filter(account -> account.cost() < best.cost())
                .orElse(best);
    }

    private Account settled(Account start) {
        Account best = start;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Account before = best;
            best = next(before);
            if (best.cost() > before.cost() - SETTLED * evidence.fault()) {
                break;
            }
        }
        return best;
    }

    /** Weighs many turned loggers against sound ones in a motion that itself turns along the riser. */
    private void weighTurned(Belief given, Account turned) {
        Evidence.Judge judge = evidence.under(turned.prior());
        tried.addAll(new Guesses(judge, turned.belief()).references());
        if (!evidence.curved) {
            tried.addAll(new Guesses(judge, given).twists(evidence.length));
        }
    }

    /** Returns every account that was weighed. */
    List<Account> tried() {
        return tried;
    }

    private Account next(Account present) {
        double doubt = Departure.doubt(present.belief());
        List<Account> guesses = guesses(evidence.under(present.prior()), present.belief());
        var kinds = new HashSet<List<Object>>();
        List<Account> finalists = guesses.stream()
                .filter(guess -> {
                    double more = evidence.fault() * (Departure.doubt(guess.belief()) - doubt);
                    return more < 0 || guess.cost() - (1 - PROMISING) * more < present.cost() - 1e-6;
                })
                .sorted(BY_COST)
                .filter(guess -> kinds.add(kind(guess)))
                .limit(FINALISTS)
                .filter(guess -> !kind(guess).equals(kind(present)) || guess.cost() < present.cost() - 0.1)
                .map(guess -> evidence.improved(guess.belief(), present.prior()))
                .toList();
        tried.addAll(guesses);
        tried.addAll(finalists);
        return finalists.stream()
                .filter(finalist -> finalist.cost() < present.cost())
                .min(BY_COST)
                .orElse(present);
    }

    /** Returns what an account says, without the sizes. */
    private static List<Object> kind(Account account) {
        return List.of(Departure.all(account.belief()), account.belief().twist == 0);
    }

    private List<Account> guesses(Evidence.Judge judge, Belief belief) {
        var guesses = new Guesses(judge, belief);
        List<Integer> faulty = belief.faulty();
        List<Integer> suspects = judge.suspects(belief);
        var found = new ArrayList<>(guesses.kinds());
        if (!evidence.curved
                && Stream.concat(suspects.stream(), faulty.stream()).anyMatch(belief.stations::spans)) {
            found.addAll(guesses.twists(evidence.length));
        }
        for (int station = 0; station < belief.stations.count(); station++) {
            int rank = suspects.contains(station) ? suspects.indexOf(station) : Integer.MAX_VALUE;
            // What was found already is weighed again, now that the prior has been freed of it.
            boolean again = faulty.contains(station) || belief.first(station).local() > 0;
            if (rank < SUSPECTS || again) {
                found.addAll(guesses.ofStation(station, evidence.phases));
            }
            if (evidence.phases && (rank < WANDERERS || (again && faulty.size() < 2))) {
                found.addAll(guesses.positions(station, evidence.length, evidence.halfWaves));
            }
            if (again) {
                found.add(judge.account(belief.cleared(station)));
            }
        }
        if (faulty.size() > 1) {
            found.addAll(guesses.references());
        }
        return found;
    }
}
