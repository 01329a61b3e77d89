package dev.namo.io;

import dev.namo.api.Prices;
import dev.namo.io.json.JsonValues;
import dev.namo.io.tree.DataNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;

/** Prices to and from JSON. */
final class PricesJson {
    private static final List<String> KEYS = List.of("metre", "reverse", "radian", "stop", "hold", "work");

    private PricesJson() {}

    static Prices read(DataNode keys) {
        keys.allowOnly(KEYS);
        Prices prices = with(keys, "metre", 1, Prices::perMetre);
        prices = with(keys, "reverse", 0, prices::withReverse);
        prices = with(keys, "radian", 0, prices::withRadian);
        prices = with(keys, "stop", 0, prices::withStop);
        prices = with(keys, "hold", 0, prices::withHold);
        return with(keys, "work", 0, prices::withWork);
    }

    private static Prices with(DataNode keys, String key, double byDefault, DoubleFunction<Prices> setting) {
        return keys.find(key).map(node -> node.number(setting)).orElseGet(() -> setting.apply(byDefault));
    }

    static Map<String, Object> of(Prices prices) {
        Map<String, Object> keys = new LinkedHashMap<>(Map.of("metre", prices.metre()));
        JsonValues.putUnless(0.0, keys, "reverse", prices.reverse());
        JsonValues.putUnless(0.0, keys, "radian", prices.radian());
        JsonValues.putUnless(0.0, keys, "stop", prices.stop());
        JsonValues.putUnless(0.0, keys, "hold", prices.hold());
        JsonValues.putUnless(0.0, keys, "work", prices.work());
        return keys;
    }
}
