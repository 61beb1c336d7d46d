package io.github.binancefutures.spring.internal;

import io.github.binancefutures.spring.WithMockExchange;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.test.context.ContextConfigurationAttributes;
import org.springframework.test.context.ContextCustomizer;
import org.springframework.test.context.ContextCustomizerFactory;
import org.springframework.test.context.MergedContextConfiguration;
import org.springframework.test.context.TestContextAnnotationUtils;
import org.springframework.util.ClassUtils;

/** Finds {@link WithMockExchange} on a test. Spring loads this for every test, so it touches the mock's classes only then. */
final class MockCustomizerFactory implements ContextCustomizerFactory {
    @Override
    public @Nullable ContextCustomizer createContextCustomizer(
            Class<?> test, List<ContextConfigurationAttributes> attributes) {
        if (!TestContextAnnotationUtils.hasAnnotation(test, WithMockExchange.class)) {
            return null;
        }
        if (!ClassUtils.isPresent("io.github.binancefutures.mock.MockExchange", test.getClassLoader())) {
            throw new IllegalStateException(
                    "@WithMockExchange needs the mock. Add io.github.binancefutures:binance-futures-mock-exchange with the scope test.");
        }
        return new OnTheMock();
    }

    /** All are equal, so that tests can share a context. */
    private record OnTheMock() implements ContextCustomizer {
        @Override
        public void customizeContext(ConfigurableApplicationContext context, MergedContextConfiguration configuration) {
            MockRedirection.addTo(context);
        }
    }
}
