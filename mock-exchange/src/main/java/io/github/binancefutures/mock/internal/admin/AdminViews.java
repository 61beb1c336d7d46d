package io.github.binancefutures.mock.internal.admin;

import com.fasterxml.jackson.annotation.JsonFormat;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.core.ExchangeCore;
import io.github.binancefutures.mock.internal.engine.Ledger;
import io.github.binancefutures.mock.internal.pipeline.Journal;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The mock's state as the admin API shows it. */
final class AdminViews {
    /** Writes records as the exchange would: decimals in strings. */
    private static final ObjectMapper RECORDS = JsonMapper.builder()
            .withConfigOverride(
                    BigDecimal.class,
                    decimals -> decimals.setFormat(JsonFormat.Value.forShape(JsonFormat.Shape.STRING)))
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
            .build();

    private AdminViews() {}

    static JsonNode clock(ExchangeCore core) {
        return MockJson.object()
                .put("time", core.timeline().millis())
                .put("frozen", core.timeline().isFrozen())
                .put("speed", core.timeline().speed())
                .put("skewMillis", core.faults().skew().toMillis());
    }

    static JsonNode texts(String name, List<String> texts) {
        ObjectNode view = MockJson.object();
        texts.forEach(view.putArray(name)::add);
        return view;
    }

    static JsonNode counts(Map<String, Long> counts) {
        ObjectNode view = MockJson.object();
        counts.forEach(view::put);
        return view;
    }

    static JsonNode ledger(Ledger ledger) {
        try {
            // Through text, since valueToTree would write a zero as 0E-8.
            return MockJson.read(RECORDS.writeValueAsBytes(ledger));
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }

    static JsonNode requests(Journal journal, @Nullable String operationId) {
        ObjectNode view = MockJson.object().put("count", journal.count(operationId));
        ArrayNode rows = view.putArray("requests");
        for (Journal.Entry entry : journal.requests(operationId)) {
            ObjectNode row = rows.addObject()
                    .put("time", entry.time.toEpochMilli())
                    .put("transport", entry.transport.name().toLowerCase(Locale.ROOT))
                    .put("market", entry.operation.market().id())
                    .put("operation", entry.operation.id())
                    .put("executed", entry.executed());
            entry.account().ifPresent(account -> row.put("account", account));
            entry.status().ifPresent(status -> row.put("status", status));
            entry.errorCode().ifPresent(code -> row.put("errorCode", code));
            entry.faults().forEach(row.putArray("faults")::add);
            entry.parameters.forEach(row.putObject("parameters")::put);
        }
        return view;
    }
}
