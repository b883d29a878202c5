package org.vivkit.io.internal.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Finds the word that was probably meant. */
public final class Spelling {
    private static final int MOST_LISTED = 24;

    private Spelling() {}

    /** Returns the end of a message: the nearest right word if one is near, or else the right words. */
    public static String advice(String wrong, Collection<String> right) {
        return nearest(wrong, right)
                .map(word -> "did you mean " + TextFile.quote(word) + "?")
                .orElseGet(() -> "the choices are " + list(right));
    }

    /** Returns words with commas between them, and only the first of very many. */
    public static String list(Collection<String> words) {
        String first = words.stream().limit(MOST_LISTED).map(TextFile::oneLine).collect(Collectors.joining(", "));
        return words.size() > MOST_LISTED ? first + " and " + (words.size() - MOST_LISTED) + " more" : first;
    }

    /** Returns the word that is a few slips away, or failing that one that holds or is part of the wrong one. */
    public static Optional<String> nearest(String wrong, Collection<String> right) {
        String typed = wrong.toLowerCase(Locale.ROOT);
        if (typed.length() > 100) {
            return Optional.empty();
        }
        Comparator<String> byDistance = Comparator.comparingInt(word -> distance(typed, word));
        return right.stream()
                .min(byDistance)
                .filter(word -> distance(typed, word) <= Math.max(word.length(), typed.length()) / 3)
                .or(() -> right.stream()
                        .filter(word -> Math.min(word.length(), typed.length()) > 3)
                        .filter(word -> word.contains(typed) || typed.contains(word))
                        .min(byDistance));
    }

    /** Counts the letters added, dropped, changed or swapped with a neighbour. */
    private static int distance(String a, String word) {
        String b = word.substring(0, Math.min(word.length(), 200)).toLowerCase(Locale.ROOT);
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
