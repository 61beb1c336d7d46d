import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.http.HttpRequest;
import java.security.GeneralSecurityException;
import java.util.HexFormat;
import java.util.function.Consumer;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Signs every request of an {@code ApiClient}. The generated code marks none, so give the public calls a client of their own. */
final class Signing implements Consumer<HttpRequest.Builder> {
    private final String apiKey;
    private final SecretKeySpec secret;

    Signing(String apiKey, String secret) {
        this.apiKey = apiKey;
        this.secret = new SecretKeySpec(secret.getBytes(UTF_8), "HmacSHA256");
    }

    @Override
    public void accept(HttpRequest.Builder request) {
        String[] url = request.build().uri().toASCIIString().split("\\?", 2);
        String query = (url.length == 2 ? url[1] + "&" : "") + "timestamp=" + System.currentTimeMillis();
        request.header("X-MBX-APIKEY", apiKey).uri(URI.create(url[0] + "?" + query + "&signature=" + sign(query)));
    }

    private String sign(String query) {
        try {
            Mac mac = Mac.getInstance(secret.getAlgorithm());
            mac.init(secret);
            return HexFormat.of().formatHex(mac.doFinal(query.getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every JDK has HmacSHA256.", e);
        }
    }
}
