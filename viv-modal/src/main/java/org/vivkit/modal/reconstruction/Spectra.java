package org.vivkit.modal.reconstruction;

import java.util.List;
import org.vivkit.core.internal.Check;

/**
 * A stretch of a record made ready for a fit.
 *
 * @param measurement its spectra within the band
 * @param shapes those that the band needs, along each axis
 * @param notes what is to be said of the band and the shapes, if the fit is made
 */
record Spectra(Measurement measurement, List<Shapes> shapes, Notes notes) {
    static Spectra of(List<Signal> signals, double rate, Settings settings, Basis basis) {
        Check.notInterrupted();
        var notes = new Notes();
        Band band = Band.of(signals, rate, settings, basis, notes);
        List<Shapes> shapes = basis.reaching(band.high());
        notes.warnings.addAll(shapes.get(0).warnings());
        notes.assumptions.addAll(shapes.get(0).assumptions());
        return new Spectra(Measurement.of(signals, rate, band, basis.riser()), shapes, notes);
    }
}
