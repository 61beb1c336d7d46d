package io.github.binancefutures.cli.sdk;

import io.github.binancefutures.history.internal.Selection;
import io.github.binancefutures.runtime.Market;
import io.github.binancefutures.runtime.internal.model.Column;
import io.github.binancefutures.runtime.internal.spec.OperationRegistry;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The rows that an operation pages through for some arguments. */
public final class HistoryTable {
    private final Selection selection;
    private final List<Column> columns;

    /**
     * Checks an operation, and then the arguments that are typed for it.
     *
     * @throws IllegalArgumentException if it does not page, or an argument does not fit
     */
    public HistoryTable(Market market, String operationId, Function<WireOperation, Map<String, String>> typed) {
        MarketApi api = MarketApi.of(market);
        OperationRegistry operations = api.operations();
        Selection.pagingOf(operations, operationId);
        WireOperation operation = api.operation(operationId);
        selection = Selection.of(operations, operationId, operation.parse(typed.apply(operation)));
        columns = Column.allOf(selection.paging().rowType(), selection.paging().unusedFields());
    }

    /** Returns names like those of the Java accessors, with dots for nested values. */
    public List<String> columnNames() {
        return columns.stream().map(Column::name).toList();
    }

    Selection selection() {
        return selection;
    }

    List<Column> columns() {
        return columns;
    }
}
