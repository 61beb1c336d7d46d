package io.github.binancefutures.conformance.project;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnitAccess;
import com.tngtech.archunit.core.domain.properties.HasName;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** A simulation repeats only if time, threads and chance all come through the platform. */
class PlatformSeamTest {
    /** What takes from the machine. Each line is a class and its members; {@code <init>()} is a constructor without arguments. */
    private static final Pattern FROM_THE_MACHINE = Pattern.compile("""
            java.lang.Thread (<init>|start|sleep|join|yield|onSpinWait|ofVirtual|startVirtualThread).*
            java.lang.System (nanoTime|currentTimeMillis).*
            \\S+ wait\\((long|long, int)?\\)
            java.lang.Math random.*
            java.time.\\S+ (now|system\\w*)\\((java.time.ZoneId)?\\)
            java.util.(Date|Random|SplittableRandom) <init>\\(\\)
            java.util.(Timer|concurrent.ThreadLocalRandom|concurrent.Executors|concurrent.ForkJoinPool) .*
            java.util.UUID randomUUID.*
            java.util.Collections shuffle\\(java.util.List\\)
            java.util.random.RandomGenerator (of|getDefault).*
            java.security.SecureRandom .*
            java.util.concurrent.\\w*ThreadPoolExecutor .*
            java.util.concurrent.TimeUnit (sleep|timedWait|timedJoin).*
            java.util.concurrent.(CountDownLatch|Semaphore|CyclicBarrier|Phaser|locks.Condition|locks.LockSupport) .*
            java.util.concurrent.\\w+(Queue|Deque) (take|put).*
            java.util.concurrent.CompletableFuture (delayedExecutor|orTimeout|completeOnTimeout).*
            java.util.concurrent.CompletableFuture \\w+Async\\((?!.*Executor).*
            java.util.\\S+ parallel(Stream)?\\(\\)
            okhttp3.Call enqueue.*
            okhttp3.OkHttpClient (newCall|newWebSocket).*
            """.strip().replace("\n", "|"));

    /** The real platform, the signer that also works alone, and the mock's servers and its link to live prices. */
    private static final String[] OUTSIDE_THE_SEAM = ProjectClasses.packages(
            "runtime.internal.platform", "signing", "mock.internal.server", "mock.internal.follow");

    private static final String[] NOT_SIMULATED = ProjectClasses.packages("cli", "simulation", "backtest");

    @Test
    void onlyThePlatformAndTheMocksServersTakeTimeThreadsOrChanceFromTheMachine() {
        JavaClasses seamed = ProjectClasses.ALL
                .that(JavaClass.Predicates.resideOutsideOfPackages(OUTSIDE_THE_SEAM))
                .that(JavaClass.Predicates.resideOutsideOfPackages(NOT_SIMULATED));

        assertThat(usesOfTheMachine(seamed)).isEmpty();
    }

    @Test
    void theRuleKnowsSuchUsesWhenItSeesThem() {
        assertThat(String.join(
                        "\n",
                        usesOfTheMachine(
                                ProjectClasses.ALL.that(JavaClass.Predicates.resideInAnyPackage(OUTSIDE_THE_SEAM)))))
                .contains(
                        "Thread <init>",
                        "nanoTime",
                        "InstantSource system",
                        "ThreadLocalRandom",
                        "SecureRandom",
                        "timedWait");
    }

    private static List<String> usesOfTheMachine(JavaClasses classes) {
        List<String> uses = new ArrayList<>();
        for (JavaClass type : classes) {
            for (JavaCodeUnitAccess<?> access : type.getCodeUnitAccessesFromSelf()) {
                String member = access.getTargetOwner().getName() + " " + access.getName() + "("
                        + String.join(
                                ", ", HasName.Utils.namesOf(access.getTarget().getRawParameterTypes())) + ")";
                if (FROM_THE_MACHINE.matcher(member).matches()) {
                    uses.add(member + " " + access.getSourceCodeLocation());
                }
            }
        }
        return uses;
    }
}
