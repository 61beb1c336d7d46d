package io.github.binancefutures.mock.internal.pipeline;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.MessageDigest;
import java.security.PublicKey;
import java.security.Signature;
import java.security.interfaces.EdECPublicKey;
import java.security.interfaces.RSAPublicKey;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** A key that the exchange knows: whose it is, and how its signatures are checked. */
public final class ApiKey {
    private static final String HMAC = "HmacSHA256";
    private static final String RSA = "SHA256withRSA";
    private static final String ED25519 = "Ed25519";

    private final String account;
    private final String algorithm;
    private final Verifier verifier;

    private interface Verifier {
        boolean verify(byte[] payload, String signature) throws GeneralSecurityException;
    }

    private ApiKey(String account, String algorithm, Verifier verifier) {
        this.account = account;
        this.algorithm = algorithm;
        this.verifier = verifier;
    }

    public static ApiKey hmac(String account, String secret) {
        if (secret.isBlank()) {
            throw new IllegalArgumentException("The API secret is empty. Give any made-up text.");
        }
        SecretKeySpec key = new SecretKeySpec(secret.getBytes(UTF_8), HMAC);
        Mac mac = macOf(key);
        return new ApiKey(account, HMAC, (payload, signature) -> {
            synchronized (mac) {
                return MessageDigest.isEqual(
                        mac.doFinal(payload), HexFormat.of().parseHex(signature));
            }
        });
    }

    private static Mac macOf(SecretKeySpec key) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(key);
            return mac;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("This JVM lacks " + HMAC + ".", e);
        }
    }

    public static ApiKey of(String account, PublicKey key) {
        boolean ed25519 = key instanceof EdECPublicKey edwards
                && edwards.getParams().getName().equals(ED25519);
        if (!ed25519 && !(key instanceof RSAPublicKey)) {
            throw new IllegalArgumentException(
                    "The exchange takes RSA and Ed25519 keys, not this " + key.getAlgorithm() + " key.");
        }
        String algorithm = ed25519 ? ED25519 : RSA;
        return new ApiKey(account, algorithm, (payload, signature) -> {
            Signature check = Signature.getInstance(algorithm);
            check.initVerify(key);
            check.update(payload);
            return check.verify(Base64.getDecoder().decode(signature));
        });
    }

    /** Reads a {@code PUBLIC KEY} block. */
    public static ApiKey ofPem(String account, String pem) {
        Exception failure = null;
        for (String family : List.of(ED25519, "RSA")) {
            try {
                byte[] der =
                        Base64.getDecoder().decode(pem.replaceAll("-----(BEGIN|END) PUBLIC KEY-----|[\\s\\uFEFF]", ""));
                return of(account, KeyFactory.getInstance(family).generatePublic(new X509EncodedKeySpec(der)));
            } catch (GeneralSecurityException | IllegalArgumentException e) {
                failure = e;
            }
        }
        throw new IllegalArgumentException(
                "That is not an RSA or Ed25519 public key. Give what 'openssl pkey -in private.pem -pubout' prints.",
                failure);
    }

    public String account() {
        return account;
    }

    public boolean isEd25519() {
        return algorithm.equals(ED25519);
    }

    boolean signed(byte[] payload, String signature) {
        try {
            return verifier.verify(payload, signature);
        } catch (GeneralSecurityException | IllegalArgumentException malformed) {
            return false;
        }
    }
}
