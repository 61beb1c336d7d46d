package io.github.binancefutures.mock.internal.embedded;

import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.mock.internal.assembly.RunningExchange;
import io.github.binancefutures.mock.internal.core.Settings;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.function.Function;

/** Reaches the two methods of the mock's builder that are not API. */
final class BuilderAccess {
    private BuilderAccess() {}

    static MockExchange startWith(MockExchange.Builder builder, Function<Settings, RunningExchange> starter) {
        return (MockExchange)
                call("startWith", MethodType.methodType(MockExchange.class, Function.class), builder, starter);
    }

    static Settings settingsOf(MockExchange.Builder builder) {
        return (Settings) call("settings", MethodType.methodType(Settings.class), builder);
    }

    private static Object call(String name, MethodType type, Object... builderAndArguments) {
        try {
            return MethodHandles.privateLookupIn(MockExchange.Builder.class, MethodHandles.lookup())
                    .findVirtual(MockExchange.Builder.class, name, type)
                    .invokeWithArguments(builderAndArguments);
        } catch (RuntimeException | Error e) {
            throw e;
        } catch (Throwable e) {
            throw new IllegalStateException("The mock's builder cannot be reached.", e);
        }
    }
}
