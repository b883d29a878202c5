import org.vivkit.core.current.Current;
import org.vivkit.core.riser.Material;
import org.vivkit.core.riser.Pipe;
import org.vivkit.core.riser.Riser;
import org.vivkit.fatigue.DnvC203Edition2014;
import org.vivkit.fatigue.Fatigue;
import org.vivkit.hydro.frequency.FrequencyDomain;

public class Newcomer {
    public static void main(String[] arguments) {
        var pipe = Pipe.of(0.5334, 0.022, Material.STEEL).withContents(1200).toSection();
        var riser = Riser.builder().section(pipe, 600).topTension(3.0e6).dampingRatio(0.003).build();
        var response = FrequencyDomain.standard().solve(riser, Current.linear(0.1, 0.6));
        System.out.println(response);
        System.out.println(Fatigue.of(DnvC203Edition2014.F1.inSeawaterWithProtection()).assess(response));
    }
}
