package io.github.binancefutures.mock.internal.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.github.binancefutures.mock.internal.admin.AdminApi;
import io.github.binancefutures.mock.internal.admin.AdminRoutes;
import io.github.binancefutures.mock.internal.spec.MockJson;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The admin API over HTTP. It needs no key, so it turns away whatever a web page could have sent. */
final class AdminEndpoint {
    private static final Pattern LOCAL_HOST =
            Pattern.compile("(localhost|[0-9.]+|\\[[0-9a-f:.]+])(:[0-9]+)?", Pattern.CASE_INSENSITIVE);

    private static final Pattern FORM_START = Pattern.compile("\\w{1,64}=");

    private final AdminApi admin;
    private final String boundHost;
    private final boolean loopbackOnly;

    AdminEndpoint(AdminApi admin, String boundHost) {
        this.admin = admin;
        this.boundHost = boundHost;
        try {
            loopbackOnly = InetAddress.getByName(boundHost).isLoopbackAddress();
        } catch (UnknownHostException e) {
            throw new IllegalArgumentException("Unknown host '" + boundHost + "'. Give an address of this machine.", e);
        }
    }

    static boolean serves(String path) {
        return path.equals(AdminRoutes.PREFIX) || path.startsWith(AdminRoutes.PREFIX + "/");
    }

    HttpReply answer(RawRequest request) {
        if (mayComeFromWebPage(request.headers())) {
            return error(
                    403,
                    "The admin API does not answer web pages. Send no Origin header, and address it as localhost or by IP address.");
        }
        Optional<String> call = AdminRoutes.callAt(request.method(), request.path());
        if (call.isEmpty()) {
            String advice = Stream.of("GET", "POST")
                    .filter(method -> AdminRoutes.callAt(method, request.path()).isPresent())
                    .map(method -> "Use " + method + ".")
                    .findFirst()
                    .orElse("GET " + AdminRoutes.PREFIX + "/openapi.json lists the admin calls.");
            return error(404, "There is no " + request + ". " + advice);
        }
        try {
            return HttpReply.json(200, admin.call(call.get(), argumentsOf(call.get(), request)));
        } catch (IllegalArgumentException e) {
            return error(400, String.valueOf(e.getMessage()));
        }
    }

    /** Arguments may come in the query, in a JSON or form body or in both, whatever content type a shell tool declares. */
    private static JsonNode argumentsOf(String call, RawRequest request) {
        boolean isForm = FORM_START.matcher(request.body()).lookingAt();
        JsonNode body = isForm ? MockJson.object() : MockJson.read(request.bodyBytes());
        if (body.isArray() && call.equals("loadBrackets")) {
            body = MockJson.object().set("rows", body);
        }
        if (!body.isMissingNode() && !body.isObject()) {
            throw new IllegalArgumentException("The body must be a JSON object.");
        }
        ObjectNode arguments = body instanceof ObjectNode object ? object : MockJson.object();
        if (isForm) {
            new Form(request.body()).parameters().forEach(arguments::put);
        }
        Form.ofQuery(request.query()).parameters().forEach(arguments::put);
        return arguments;
    }

    /**
     * Browsers name the origin on every request that can change something. A page whose own host name was pointed at
     * loopback could still read, and gives itself away by that name.
     */
    private boolean mayComeFromWebPage(Map<String, String> headers) {
        String host = headers.getOrDefault("host", boundHost);
        boolean foreignName = !LOCAL_HOST.matcher(host).matches()
                && !host.replaceFirst(":[0-9]+$", "").equalsIgnoreCase(boundHost);
        return headers.containsKey("origin")
                || !headers.getOrDefault("sec-fetch-site", "none").equals("none")
                || (loopbackOnly && foreignName);
    }

    static HttpReply error(int status, String message) {
        return HttpReply.json(status, MockJson.object().put("error", message));
    }
}
