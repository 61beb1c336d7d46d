import okhttp3.OkHttpClient
import okio.ByteString.Companion.encodeUtf8

/** Stamps and signs the requests that the generated code marks with a `signature` parameter. It fits both markets. */
fun signingClient(secret: String): OkHttpClient = OkHttpClient.Builder()
    // By default OkHttp repeats a request whose reply is lost.
    .retryOnConnectionFailure(false)
    .followRedirects(false)
    .addInterceptor { chain ->
        val request = chain.request()
        if (request.url.queryParameter("signature") == null) return@addInterceptor chain.proceed(request)
        val url = request.url.newBuilder()
            .removeAllQueryParameters("signature")
            .addQueryParameter("timestamp", System.currentTimeMillis().toString())
        val signature = url.build().encodedQuery.orEmpty().encodeUtf8().hmacSha256(secret.encodeUtf8()).hex()
        chain.proceed(request.newBuilder().url(url.addQueryParameter("signature", signature).build()).build())
    }
    .build()
