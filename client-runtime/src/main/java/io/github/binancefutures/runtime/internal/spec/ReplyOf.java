package io.github.binancefutures.runtime.internal.spec;

import io.github.binancefutures.runtime.Market;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Tells the converter factory which operation's reply a generated Retrofit method returns. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface ReplyOf {
    Market market();

    String id();
}
