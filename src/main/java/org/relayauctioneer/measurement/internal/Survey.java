package org.relayauctioneer.measurement.internal;

import java.io.IOException;
import java.util.List;
import org.relayauctioneer.auction.InvalidInputException;
import org.relayauctioneer.measurement.Selection;
import org.relayauctioneer.measurement.internal.columns.UnusedOptions;
import org.relayauctioneer.measurement.internal.layout.Tables;
import org.relayauctioneer.measurement.internal.nodes.BsNumber;
import org.relayauctioneer.measurement.internal.nodes.Nodes;
import org.relayauctioneer.measurement.internal.text.Lines;
import org.relayauctioneer.measurement.internal.warnings.Warnings;

/** Holds what all the tables of one or more files share, and makes the checks that need every one of them. */
public final class Survey {

    final Selection selection;
    final Warnings warnings = new Warnings();
    final UnusedOptions unused;
    final Nodes nodes;
    final BsNumber bsNumber;
    private boolean anyTable;
    boolean anyRead;
    boolean bsUsedReference;
    boolean phoneUsedReference;
    boolean spansTime;

    public Survey(Selection selection) {
        this.selection = selection;
        unused = new UnusedOptions(selection);
        nodes = new Nodes(selection);
        bsNumber = new BsNumber(selection.bs(), warnings);
    }

    public Tables tablesOf(Lines lines) throws IOException {
        anyTable = true;
        return new Tables(lines, selection, unused, warnings);
    }

    /** Whether the rows of some table are from different times. */
    public boolean spansTime() {
        return spansTime;
    }

    public void warn(String sentence) {
        warnings.add(sentence);
    }

    /** The ids met so far, but for the base station's. */
    public List<String> phones() {
        return nodes.met().stream().filter(id -> !id.equals(selection.bs())).toList();
    }

    /** Throws unless the tables had all that the selection names, and returns the warnings. */
    public List<String> finish() {
        unused.refuseAny();
        bsNumber.requireNotAmong(selection.destinations());
        if (anyRead || nodes.anyCouldBeTheBs()) {
            nodes.requireBsSeen();
        }
        if (anyTable && !anyRead) {
            throw new InvalidInputException(
                    "body", ("has no measurement to use. " + String.join(" ", warnings.all())).strip());
        }
        nodes.requireDestinationsSeen();
        nodes.addWarnings(warnings);
        if (bsUsedReference && phoneUsedReference && selection.bsTxPowerDbm() == null) {
            warnings.add("Used one reference power for all senders; give bsTxPowerDbm if the base station's differs.");
        }
        return warnings.all();
    }
}
