package io.github.binancefutures.cli.patch;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.github.binancefutures.cli.patch.SpecSources.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Gathers the repairs that traffic calls for, and makes one diff of them. Its size does not grow with the traffic. */
public final class Patch {
    /** More new items than this are not drift, but traffic of some other API. */
    private static final int MAX_ITEMS = 500;

    private final SpecSources sources;
    private final Map<Place, JsonNode> nodes = new HashMap<>();
    private final Map<Place, Map<String, Shape>> fields = new LinkedHashMap<>();
    private final Map<Place, Set<String>> values = new LinkedHashMap<>();
    private final Map<Place, Set<String>> forms = new LinkedHashMap<>();
    private final Map<Integer, List<Repair.NewError>> errors = new TreeMap<>();
    private int items;

    public Patch(SpecSources sources) {
        this.sources = sources;
    }

    /** Takes a repair, and returns false if it cannot be made. */
    public boolean add(Repair repair) {
        if (repair instanceof Repair.NewField field) {
            return addField(field);
        }
        if (repair instanceof Repair.NewValue value) {
            return addValue(value);
        }
        return repair instanceof Repair.OtherForm form ? addForm(form) : addError((Repair.NewError) repair);
    }

    /**
     * Returns the diff, which is empty if there is nothing to change.
     *
     * @param leftOut is told of each new field that turned out to have no one schema
     */
    public String diff(Consumer<String> leftOut) {
        Edits edits = new Edits(sources);
        forms.forEach((place, names) -> widen(edits, place, names));
        values.forEach((place, added) -> EnumValues.add(edits, place, nodeAt(place), added));
        fields.forEach((place, added) -> {
            Map<String, Shape> writable = new LinkedHashMap<>(added);
            added.forEach((key, shape) -> {
                if (!shape.hasOneSchema()) {
                    writable.remove(key);
                    leftOut.accept(
                            place.file() + ": the new field " + key + " has values that no one schema describes");
                }
            });
            new NewFields(edits).add(place, nodeAt(place), writable);
        });
        errors.values().forEach(new NewErrors(sources, edits)::add);
        return edits.diff();
    }

    private boolean addField(Repair.NewField repair) {
        JsonNode schema = SpecSources.partWith("properties", repair.schema());
        if (schema.isMissingNode() || !Shape.KEY.matcher(repair.key()).matches()) {
            return false;
        }
        Map<String, Shape> added = fields.computeIfAbsent(placeOf(schema), unused -> new LinkedHashMap<>());
        if (!added.containsKey(repair.key()) && !hasRoom()) {
            return false;
        }
        added.computeIfAbsent(repair.key(), unused -> new Shape(0)).add(repair.value());
        return true;
    }

    private boolean addValue(Repair.NewValue repair) {
        JsonNode schema = SpecSources.partWith(EnumValues.keyIn(repair.schema()), repair.schema());
        boolean fits = schema.path("type").asText().equals("integer")
                ? repair.value().matches("\\d{1,9}")
                : EnumValues.VALUE.matcher(repair.value()).matches();
        Place place = placeOf(schema);
        // Values are read in any letter case.
        return (values.containsKey(place) && values.get(place).contains(repair.value()))
                || (fits
                        && hasRoom()
                        && values.computeIfAbsent(place, unused -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER))
                                .add(repair.value()));
    }

    private boolean addForm(Repair.OtherForm repair) {
        Optional<String> name = OtherForms.nameOf(repair);
        name.ifPresent(form -> forms.computeIfAbsent(placeOf(repair.field()), unused -> new TreeSet<>())
                .add(form));
        return name.isPresent();
    }

    private boolean addError(Repair.NewError repair) {
        if (repair.code() >= 0 || (!errors.containsKey(repair.code()) && !hasRoom())) {
            return false;
        }
        List<Repair.NewError> seen = errors.computeIfAbsent(repair.code(), unused -> new ArrayList<>());
        if (seen.stream().noneMatch(it -> it.market().equals(repair.market()) && it.status() == repair.status())) {
            seen.add(repair);
        }
        return true;
    }

    private void widen(Edits edits, Place place, Set<String> names) {
        List<String> alsoTypes =
                names.stream().filter(name -> !name.equals(OtherForms.NULL)).toList();
        if (names.contains(OtherForms.NULL)) {
            edits.put(place, "nullable", BooleanNode.TRUE);
        }
        if (!alsoTypes.isEmpty()) {
            Stream.concat(OtherForms.inherited(nodeAt(place)).stream(), alsoTypes.stream())
                    .forEach(name -> edits.append(place, "x-also-types", TextNode.valueOf(name)));
        }
        edits.markUnverified(
                place,
                "Seen in traffic only, as " + String.join(" and as ", names).replace('-', ' ') + ".");
    }

    private boolean hasRoom() {
        if (items == MAX_ITEMS) {
            return false;
        }
        items++;
        return true;
    }

    private Place placeOf(JsonNode node) {
        Place place = sources.placeOf(node);
        nodes.put(place, node);
        return place;
    }

    private JsonNode nodeAt(Place place) {
        return Objects.requireNonNull(nodes.get(place));
    }
}
