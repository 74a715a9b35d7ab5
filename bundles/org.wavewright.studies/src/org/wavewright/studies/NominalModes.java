package org.wavewright.studies;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wavewright.core.result.Column;
import org.wavewright.core.result.Result;
import org.wavewright.core.result.Table;

/** Finds the modes of the nominal design again at points near it, where their ranks may differ. */
record NominalModes(ModeList nominal) {
    /** Nothing if the table does not number modes by rank. */
    static Optional<NominalModes> of(Result result, Table table) {
        return ModeList.isRanked(table)
                ? Optional.of(new NominalModes(ModeList.of(table, ModeList.describing(table, result))))
                : Optional.empty();
    }

    /** The cells of each nominal mode that is still there, under the labels that they have at the nominal point. */
    Map<Observable, Double> observe(ModeList list) {
        List<String> labels = Observable.rowLabels(nominal.table());
        List<Column> columns =
                list.table().columns().stream().filter(ModeList::isValue).toList();
        int[] places = ModeMatch.of(nominal, list);
        var values = new LinkedHashMap<Observable, Double>();
        for (int j = 0; j < places.length && !labels.isEmpty(); j++) {
            int[] rows = list.modes().get(j).rows();
            int[] nominalRows =
                    places[j] < 0 ? new int[0] : nominal.modes().get(places[j]).rows();
            for (int step = 0; step < Math.min(rows.length, nominalRows.length); step++) {
                if (rows[step] >= 0 && nominalRows[step] >= 0) {
                    Observable.addCells(list.table(), rows[step], columns, labels.get(nominalRows[step]), values);
                }
            }
        }
        return values;
    }

    /** The ranks that another mode has taken from its nominal owner. */
    List<String> ranksChanged(ModeList list) {
        int[] places = ModeMatch.of(nominal, list);
        var ranks = new LinkedHashSet<String>();
        for (int j = 0; j < places.length; j++) {
            ModeList.Mode mode = list.modes().get(j);
            for (int i = 0; i < nominal.modes().size(); i++) {
                ModeList.Mode owner = nominal.modes().get(i);
                if (i != places[j]
                        && owner.group().equals(mode.group())
                        && owner.rank().equals(mode.rank())) {
                    ranks.add(mode.rank());
                }
            }
        }
        return List.copyOf(ranks);
    }
}
