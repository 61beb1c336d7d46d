package io.github.binancefutures.conformance.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.binancefutures.mock.MockExchange;
import io.github.binancefutures.runtime.internal.rest.StandaloneCaller;
import io.github.binancefutures.signing.Credentials;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.AccessModifier;
import japicmp.model.JApiBehavior;
import japicmp.model.JApiChangeStatus;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiHasAccessModifier;
import japicmp.model.JApiParameter;
import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javassist.ClassPool;
import javassist.CtClass;
import javassist.NotFoundException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds each published jar to the released one: code that was written or compiled for that must still work. */
@Tag("interop")
class ReleasedApiTest {
    /** The released manual told users to construct it. */
    private static final String PROMISED_INTERNAL = StandaloneCaller.class.getName();

    private static ReleasedJars jars;

    @TempDir
    Path scratch;

    @BeforeAll
    static void buildTheRelease() throws Exception {
        jars = new ReleasedJars();
    }

    static List<String> modules() throws IOException {
        return jars.modules();
    }

    @ParameterizedTest
    @MethodSource("modules")
    void japicmpFindsNoBreak(String module) throws Exception {
        assertThat(breaks(jars.released(module), jars.current(module, scratch)))
                .as("Add and deprecate. What has been released is never removed or changed.")
                .isEmpty();
    }

    @Test
    void aRemovedMethodIsABreak() throws Exception {
        CtClass credentials = new ClassPool(true).get(Credentials.class.getName());
        credentials.removeMethod(credentials.getDeclaredMethod("apiKeyOnly"));
        Path without = scratch.resolve("without.jar");
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(without))) {
            out.putNextEntry(new JarEntry(credentials.getName().replace('.', '/') + ".class"));
            out.write(credentials.toBytecode());
        }

        assertThat(breaks(jars.released("signing-interceptor"), without))
                .contains(Credentials.class.getName() + " apiKeyOnly[java.lang.String]: METHOD_REMOVED");
    }

    @Test
    void releasedGeneratedCodeLinksToTodaysRuntime() throws Exception {
        try (ReleasedGeneratedCode code = new ReleasedGeneratedCode(jars.released("generated-client"))) {
            assertThat(code.brokenLinks())
                    .as("Teams have generated this code into their own packages. Keep what it uses.")
                    .isEmpty();
        }
    }

    @Test
    void releasedGeneratedCodeCallsThroughTodaysStandaloneCaller() throws Exception {
        try (ReleasedGeneratedCode code = new ReleasedGeneratedCode(jars.released("generated-client"));
                MockExchange exchange = MockExchange.start();
                StandaloneCaller caller = new StandaloneCaller(
                        code.usdmOperations(),
                        exchange.usdm().restUrl(),
                        Credentials.hmac(exchange.apiKey(), exchange.apiSecret()),
                        unused -> exchange.clock().instant())) {
            Object balances = code.call("usdm.UsdmAccount", "listBalances", caller);

            assertThat(balances).asString().contains("USDT");
            assertThat(exchange.requestCount("listBalances")).isEqualTo(1);
        }
    }

    private static List<String> breaks(Path released, Path current) throws NotFoundException {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        // The generator's own superclasses are not on this class path.
        options.getIgnoreMissingClasses().setIgnoreAllMissingClasses(true);
        List<String> breaks = new ArrayList<>();
        for (JApiClass type : new JarArchiveComparator(options)
                .compare(
                        new JApiCmpArchive(released.toFile(), "released"),
                        new JApiCmpArchive(current.toFile(), "new"))) {
            String name = type.getFullyQualifiedName();
            if (isReachable(type.getOldClass().orElse(null))
                    && (!name.contains(".internal.") || name.equals(PROMISED_INTERNAL))) {
                note(breaks, name, type);
                note(breaks, name + " superclass", type.getSuperclass());
                type.getInterfaces().forEach(it -> note(breaks, name + " " + it.getFullyQualifiedName(), it));
                type.getFields().stream()
                        .filter(ReleasedApiTest::concernsUsers)
                        .forEach(it -> note(breaks, name + " " + it.getName(), it));
                Stream.concat(type.getConstructors().stream(), type.getMethods().stream())
                        .filter(ReleasedApiTest::concernsUsers)
                        .filter(it -> it.getChangeStatus() != JApiChangeStatus.NEW
                                || isExtensible(type.getOldClass().get()))
                        .forEach(it -> note(breaks, name + " " + signature(it), it));
            }
        }
        return breaks;
    }

    private static boolean isReachable(CtClass type) throws NotFoundException {
        return type != null
                && (type.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
                && (type.getDeclaringClass() == null || isReachable(type.getDeclaringClass()));
    }

    /** A new abstract method breaks nobody if no user can have a subclass. */
    private static boolean isExtensible(CtClass type) {
        return type.getAttribute("PermittedSubclasses") == null
                && (type.isInterface()
                        || Stream.of(type.getDeclaredConstructors())
                                .anyMatch(it -> (it.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0));
    }

    /** A member that is new can break users too, by being abstract. */
    private static boolean concernsUsers(JApiHasAccessModifier member) {
        AccessModifier before = member.getAccessModifier().getOldModifier().orElse(AccessModifier.PUBLIC);
        return before == AccessModifier.PUBLIC || before == AccessModifier.PROTECTED;
    }

    private static void note(List<String> breaks, String name, JApiCompatibility part) {
        part.getCompatibilityChanges().stream()
                .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
                .forEach(change -> breaks.add(name + ": " + change.getType()));
    }

    private static String signature(JApiBehavior method) {
        return method.getName()
                + method.getParameters().stream().map(JApiParameter::getType).toList();
    }
}
