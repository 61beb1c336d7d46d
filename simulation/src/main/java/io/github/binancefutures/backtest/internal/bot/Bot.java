package io.github.binancefutures.backtest.internal.bot;

import io.github.binancefutures.CoinmClient;
import io.github.binancefutures.FuturesClient;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.runtime.Market;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A user's program, ready to be given a client. It holds no state, so it can be started many times. */
public final class Bot {
    private static final List<Class<?>> CLIENTS = List.of(UsdmClient.class, CoinmClient.class, FuturesClient.class);

    private final Class<?> home;
    private final Map<String, String> parameters;
    private final Map<Class<?>, Starter> starters;

    private interface Starter {
        @Nullable
        Object start(FuturesClient client) throws ReflectiveOperationException;
    }

    private Bot(Class<?> home, Map<String, String> parameters, Map<Class<?>, Starter> starters) {
        this.home = home;
        this.parameters = parameters;
        this.starters = starters;
    }

    /**
     * Returns the bot that a class's constructor starts.
     *
     * @throws IllegalArgumentException if no constructor fits
     */
    public static Bot of(Class<?> type, Map<String, String> parameters) {
        List<Constructor<?>> constructors = constructorsOf(type);
        if (constructors.isEmpty()) {
            throw new IllegalArgumentException(
                    type.getName() + " is not a bot. It needs a public constructor such as 'public "
                            + type.getSimpleName()
                            + "(UsdmClient client)'. That may take a CoinmClient or a FuturesClient instead, and"
                            + " then a Map<String, String>.");
        }
        Map<String, String> given = Collections.unmodifiableMap(new LinkedHashMap<>(parameters));
        Map<Class<?>, Starter> starters = new LinkedHashMap<>();
        for (Constructor<?> constructor : constructors) {
            boolean takesParameters = constructor.getParameterCount() == 2;
            if (takesParameters || given.isEmpty()) {
                constructor.trySetAccessible();
                starters.putIfAbsent(
                        constructor.getParameterTypes()[0],
                        client -> takesParameters
                                ? constructor.newInstance(client, new LinkedHashMap<>(given))
                                : constructor.newInstance(client));
            }
        }
        if (starters.isEmpty()) {
            throw new IllegalArgumentException(type.getSimpleName() + " takes no parameters, but is given "
                    + given.keySet() + ". Add a Map<String, String> to its constructor, after the client.");
        }
        return new Bot(type, given, starters);
    }

    /** Returns the bot that a function starts. */
    public static <C extends FuturesClient> Bot of(Class<C> clientType, Function<? super C, ?> start) {
        return new Bot(
                start.getClass().getNestHost(),
                Map.of(),
                Map.of(clientType, client -> start.apply(clientType.cast(client))));
    }

    static boolean isBot(Class<?> type) {
        return !constructorsOf(type).isEmpty();
    }

    public String name() {
        return home.getSimpleName();
    }

    public Map<String, String> parameters() {
        return parameters;
    }

    /** Returns the markets whose clients it takes. */
    public List<Market> markets() {
        return Arrays.stream(Market.values())
                .filter(market -> starterFor(market) != null)
                .toList();
    }

    /** Returns a market whose client it takes, or throws {@link IllegalArgumentException}. */
    public Market requireMarket(Market market) {
        if (starterFor(market) == null) {
            throw new IllegalArgumentException(
                    name() + " takes a " + clientOf(markets().get(0)).getSimpleName()
                            + ", but the market is " + market.id() + ". Let it take a "
                            + clientOf(market).getSimpleName()
                            + ", or a FuturesClient for both markets.");
        }
        return market;
    }

    /**
     * Runs its constructor, and returns what closes it.
     *
     * @throws InvocationTargetException around whatever the bot threw
     */
    public AutoCloseable start(FuturesClient client) throws InvocationTargetException {
        requireMarket(client.market());
        try {
            Object started = Objects.requireNonNull(starterFor(client.market())).start(client);
            return started instanceof AutoCloseable closeable ? closeable : () -> {};
        } catch (InvocationTargetException e) {
            throw e;
        } catch (ReflectiveOperationException | RuntimeException | Error e) {
            throw new InvocationTargetException(e);
        }
    }

    /** Returns a failure that says what went wrong, and then at which lines of the user's code. */
    public BotFailure failure(String what, @Nullable Throwable cause) {
        return new BotFailure(what + (cause == null ? "" : UserFrames.describe(cause, home.getNestHost())), cause);
    }

    private @Nullable Starter starterFor(Market market) {
        return starters.getOrDefault(clientOf(market), starters.get(FuturesClient.class));
    }

    private static Class<?> clientOf(Market market) {
        return market == Market.USDM ? UsdmClient.class : CoinmClient.class;
    }

    /** Returns those that start a bot, the shortest first. */
    private static List<Constructor<?>> constructorsOf(Class<?> type) {
        Constructor<?>[] all;
        try {
            all = type.getConstructors();
        } catch (LinkageError e) {
            throw new IllegalArgumentException(
                    type.getName() + " cannot be loaded: " + e + ". Put its libraries on the class path.", e);
        }
        return Arrays.stream(all)
                .filter(constructor -> !Modifier.isAbstract(type.getModifiers()))
                .filter(constructor -> {
                    Class<?>[] takes = constructor.getParameterTypes();
                    return (takes.length == 1 || (takes.length == 2 && takes[1].equals(Map.class)))
                            && CLIENTS.contains(takes[0]);
                })
                .sorted(Comparator.comparingInt(Constructor::getParameterCount))
                .toList();
    }
}
