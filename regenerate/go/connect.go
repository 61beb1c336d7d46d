package main

import (
	"context"
	"log"
	"net/http"
	"os"

	"futures/usdm"
)

func variable(name string) string {
	value := os.Getenv(name)
	if value == "" {
		log.Fatalf("Set the environment variable %s.", name)
	}
	return value
}

func must[T any](result T, _ *http.Response, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return result
}

// connect returns a client for BINANCE_FUTURES_URL, and the context that carries its keys.
func connect() (*usdm.APIClient, context.Context) {
	configuration := usdm.NewConfiguration()
	configuration.Servers = usdm.ServerConfigurations{{URL: variable("BINANCE_FUTURES_URL")}}
	configuration.HTTPClient = &http.Client{Transport: signer{[]byte(variable("BINANCE_API_SECRET"))}}
	return usdm.NewAPIClient(configuration), context.WithValue(context.Background(), usdm.ContextAPIKeys, map[string]usdm.APIKey{
		"apiKey": {Key: variable("BINANCE_API_KEY")}, "signature": {Key: "to-be-signed"},
	})
}
