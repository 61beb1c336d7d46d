package io.github.binancefutures.spring.internal;

import io.github.binancefutures.CoinmClient;
import io.github.binancefutures.UsdmClient;
import io.github.binancefutures.runtime.Market;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.ListableBeanFactory;
import org.springframework.beans.factory.annotation.Qualifier;
import org.springframework.beans.factory.support.AutowireCandidateQualifier;
import org.springframework.beans.factory.support.BeanDefinitionRegistry;
import org.springframework.beans.factory.support.RootBeanDefinition;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.context.annotation.ImportBeanDefinitionRegistrar;
import org.springframework.core.env.Environment;
import org.springframework.core.type.AnnotationMetadata;

/** Defines a client bean for each account. The default client yields to one that the application defines itself. */
public final class ClientRegistrar implements ImportBeanDefinitionRegistrar {
    private final Environment environment;
    private final ListableBeanFactory beans;

    ClientRegistrar(Environment environment, BeanFactory beans) {
        this.environment = environment;
        this.beans = (ListableBeanFactory) beans;
    }

    @Override
    public void registerBeanDefinitions(AnnotationMetadata metadata, BeanDefinitionRegistry registry) {
        BinanceFuturesProperties properties =
                Binder.get(environment).bindOrCreate(BinanceFuturesProperties.PREFIX, BinanceFuturesProperties.class);
        for (Account account : Account.allIn(properties)) {
            Class<?> type = account.market() == Market.USDM ? UsdmClient.class : CoinmClient.class;
            if (account.isDefault() && beans.getBeanNamesForType(type, true, false).length > 0) {
                continue;
            }
            RootBeanDefinition client = new RootBeanDefinition();
            client.setTargetType(type);
            client.setFactoryBeanName(ClientFactory.BEAN_NAME);
            client.setUniqueFactoryMethodName(account.market().id());
            client.getConstructorArgumentValues().addIndexedArgumentValue(0, account.name());
            // The factory closes it, once its calls have finished.
            client.setDestroyMethodName("");
            client.setDependsOn(ClientFactory.BEAN_NAME);
            client.setPrimary(account.isDefault());
            client.addQualifier(new AutowireCandidateQualifier(Qualifier.class, account.name()));
            registry.registerBeanDefinition(account.name() + "FuturesClient", client);
        }
    }
}
