package io.github.binancefutures.generator.internal.bundle;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DistCheckTest {
    @TempDir
    Path fresh;

    @TempDir
    Path dist;

    @Test
    void checkoutWithOtherLineEndingsAndHiddenFilesIsCurrent() throws IOException {
        Files.writeString(fresh.resolve("a.yaml"), "a: 1\n");
        Files.writeString(dist.resolve("a.yaml"), "a: 1\r\n");
        Files.writeString(dist.resolve(".DS_Store"), "");

        assertThatCode(this::check).doesNotThrowAnyException();
    }

    @Test
    void eachStaleFileIsNamedWithTheRemedy() throws IOException {
        Files.writeString(fresh.resolve("a.yaml"), "a: 1\n");
        Files.writeString(fresh.resolve("new.yaml"), "");
        Files.writeString(dist.resolve("a.yaml"), "a: 2\n");
        Files.writeString(dist.resolve("old.yaml"), "");

        assertThatThrownBy(this::check)
                .hasMessageContainingAll("a.yaml differs", "new.yaml is missing", "old.yaml is not made", "-Pdist");
    }

    private void check() throws IOException {
        DistCheck.main(new String[] {fresh.toString(), dist.toString()});
    }
}
