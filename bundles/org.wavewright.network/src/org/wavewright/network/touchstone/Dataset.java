package org.wavewright.network.touchstone;

import java.util.List;
import java.util.stream.Stream;
import org.wavewright.network.Network;

/**
 * One of the networks in a file.
 *
 * @param label what tells it from the others, such as "Vg = -1"; may be empty
 * @param notes what the file holds that the network does not, or holds in another form
 */
public record Dataset(String label, Network network, List<String> notes) {
    public Dataset {
        notes = List.copyOf(notes);
    }

    Dataset withNotes(List<String> more) {
        return new Dataset(
                label,
                network,
                Stream.concat(notes.stream(), more.stream()).distinct().toList());
    }
}
