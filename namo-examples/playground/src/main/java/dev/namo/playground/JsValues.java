package dev.namo.playground;

import java.util.List;
import java.util.Map;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSBoolean;
import org.teavm.jso.core.JSMapLike;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.core.JSString;

/** Turns maps, lists, numbers, booleans and strings into plain JavaScript values, which a worker can post. */
final class JsValues {
    private JsValues() {}

    static JSObject of(Object value) {
        if (value instanceof Map<?, ?> fields) {
            JSMapLike<JSObject> object = JSObjects.create();
            fields.forEach((key, field) -> object.set(key.toString(), of(field)));
            return object;
        } else if (value instanceof List<?> items) {
            JSArray<JSObject> array = new JSArray<>();
            items.forEach(item -> array.push(of(item)));
            return array;
        } else if (value instanceof Number number) {
            return JSNumber.valueOf(number.doubleValue());
        } else if (value instanceof Boolean truth) {
            return JSBoolean.valueOf(truth);
        }
        return JSString.valueOf(value.toString());
    }
}
