package io.github.binancefutures.spring.internal;

import io.github.binancefutures.BudgetSharing;
import io.github.binancefutures.runtime.Market;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** The properties of one client. What is left out is null. It has no {@code toString}, since it holds secrets. */
public class AccountProperties {
    /** The exchange's own environments. */
    public enum EnvironmentName {
        PRODUCTION,
        DEMO,
        TESTNET
    }

    /** Where to connect. There is no default: set this, or the URLs. */
    private @Nullable EnvironmentName environment;

    /** Base URL of REST calls, in place of the environment's. */
    private @Nullable String restUrl;

    /** Base URL of streams, in place of the environment's. */
    private @Nullable String streamUrl;

    /** Full URL of the WebSocket API, in place of the environment's. */
    private @Nullable String webSocketApiUrl;

    /** Market to trade, which decides between a UsdmClient and a CoinmClient. USD-M unless set. */
    private @Nullable Market market;

    /** API key. Public market data needs none. A named account never inherits keys. */
    private @Nullable String apiKey;

    /** HMAC secret of the API key. */
    private @Nullable String apiSecret;

    /** PEM file of an Ed25519 or RSA key, in place of a secret. */
    private @Nullable String privateKeyFile;

    /** Password of the private key, if it is encrypted. */
    private @Nullable String privateKeyPassword;

    /** Whether operations that the WebSocket API has are sent over it. */
    private @Nullable Boolean useWebSocketApi;

    /** Whether keys may travel unencrypted to a host other than loopback. */
    private @Nullable Boolean allowCleartext;

    /** How long opening a connection may take. Ten seconds unless set. */
    private @Nullable Duration connectTimeout;

    /** How long one request may take. Fifteen seconds unless set. */
    private @Nullable Duration timeout;

    /** How long after its timestamp the exchange may act on a signed request. Five seconds unless set. */
    private @Nullable Duration recvWindow;

    /** How often a read is tried again after a passing fault. Twice unless set. */
    private @Nullable Integer readRetries;

    /** Whom the client shares its rate budget with. All clients of the venue in this JVM unless set. */
    private @Nullable BudgetSharing rateBudget;

    /** Percentage of each rate limit that this process may use, from 1 to 100. */
    private @Nullable Integer budgetShare;

    /** Name of the public address that this process calls from, where the processes of one budget store have several. */
    private @Nullable String budgetAddress;

    /** How long a call may wait for the rate budget. Seventy seconds unless set. */
    private @Nullable Duration budgetWait;

    /** How long a new or modified order may wait for the rate budget. One second unless set. */
    private @Nullable Duration orderWait;

    /** File to record replies and events in, gzipped if its name ends in ".gz". A named account does not inherit it. */
    private @Nullable String record;

    public @Nullable EnvironmentName getEnvironment() {
        return environment;
    }

    public void setEnvironment(@Nullable EnvironmentName environment) {
        this.environment = environment;
    }

    public @Nullable String getRestUrl() {
        return restUrl;
    }

    public void setRestUrl(@Nullable String restUrl) {
        this.restUrl = restUrl;
    }

    public @Nullable String getStreamUrl() {
        return streamUrl;
    }

    public void setStreamUrl(@Nullable String streamUrl) {
        this.streamUrl = streamUrl;
    }

    public @Nullable String getWebSocketApiUrl() {
        return webSocketApiUrl;
    }

    public void setWebSocketApiUrl(@Nullable String webSocketApiUrl) {
        this.webSocketApiUrl = webSocketApiUrl;
    }

    public @Nullable Market getMarket() {
        return market;
    }

    public void setMarket(@Nullable Market market) {
        this.market = market;
    }

    public @Nullable String getApiKey() {
        return apiKey;
    }

    public void setApiKey(@Nullable String apiKey) {
        this.apiKey = apiKey;
    }

    public @Nullable String getApiSecret() {
        return apiSecret;
    }

    public void setApiSecret(@Nullable String apiSecret) {
        this.apiSecret = apiSecret;
    }

    public @Nullable String getPrivateKeyFile() {
        return privateKeyFile;
    }

    public void setPrivateKeyFile(@Nullable String privateKeyFile) {
        this.privateKeyFile = privateKeyFile;
    }

    public @Nullable String getPrivateKeyPassword() {
        return privateKeyPassword;
    }

    public void setPrivateKeyPassword(@Nullable String privateKeyPassword) {
        this.privateKeyPassword = privateKeyPassword;
    }

    public @Nullable Boolean getUseWebSocketApi() {
        return useWebSocketApi;
    }

    public void setUseWebSocketApi(@Nullable Boolean useWebSocketApi) {
        this.useWebSocketApi = useWebSocketApi;
    }

    public @Nullable Boolean getAllowCleartext() {
        return allowCleartext;
    }

    public void setAllowCleartext(@Nullable Boolean allowCleartext) {
        this.allowCleartext = allowCleartext;
    }

    public @Nullable Duration getConnectTimeout() {
        return connectTimeout;
    }

    public void setConnectTimeout(@Nullable Duration connectTimeout) {
        this.connectTimeout = connectTimeout;
    }

    public @Nullable Duration getTimeout() {
        return timeout;
    }

    public void setTimeout(@Nullable Duration timeout) {
        this.timeout = timeout;
    }

    public @Nullable Duration getRecvWindow() {
        return recvWindow;
    }

    public void setRecvWindow(@Nullable Duration recvWindow) {
        this.recvWindow = recvWindow;
    }

    public @Nullable Integer getReadRetries() {
        return readRetries;
    }

    public void setReadRetries(@Nullable Integer readRetries) {
        this.readRetries = readRetries;
    }

    public @Nullable BudgetSharing getRateBudget() {
        return rateBudget;
    }

    public void setRateBudget(@Nullable BudgetSharing rateBudget) {
        this.rateBudget = rateBudget;
    }

    public @Nullable Integer getBudgetShare() {
        return budgetShare;
    }

    public void setBudgetShare(@Nullable Integer budgetShare) {
        this.budgetShare = budgetShare;
    }

    public @Nullable String getBudgetAddress() {
        return budgetAddress;
    }

    public void setBudgetAddress(@Nullable String budgetAddress) {
        this.budgetAddress = budgetAddress;
    }

    public @Nullable Duration getBudgetWait() {
        return budgetWait;
    }

    public void setBudgetWait(@Nullable Duration budgetWait) {
        this.budgetWait = budgetWait;
    }

    public @Nullable Duration getOrderWait() {
        return orderWait;
    }

    public void setOrderWait(@Nullable Duration orderWait) {
        this.orderWait = orderWait;
    }

    public @Nullable String getRecord() {
        return record;
    }

    public void setRecord(@Nullable String record) {
        this.record = record;
    }
}
