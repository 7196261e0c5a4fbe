// Usage: ferretdb PORT POSTGRES_URL
//
// Serves the MongoDB protocol on a loopback port, until its standard input closes.
package main

import (
	"context"
	"encoding/binary"
	"io"
	"log"
	"log/slog"
	"net"
	"net/url"
	"os"
	"sync"

	"github.com/FerretDB/FerretDB/ferretdb"
)

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

// A message starts with its own length.
func readMessage(from net.Conn) ([]byte, error) {
	message := make([]byte, 4)
	if _, err := io.ReadFull(from, message); err != nil {
		return nil, err
	}
	message = append(message, make([]byte, binary.LittleEndian.Uint32(message)-4)...)
	_, err := io.ReadFull(from, message[4:])
	return message, err
}

// MongoDB changes a document atomically. FerretDB 1 reads it and writes it back with no lock, so commands take turns.
var turn sync.Mutex

func exchange(server net.Conn, command []byte) ([]byte, error) {
	turn.Lock()
	defer turn.Unlock()
	if _, err := server.Write(command); err != nil {
		return nil, err
	}
	return readMessage(server)
}

func serve(client, server net.Conn) {
	defer client.Close()
	defer server.Close()
	for {
		command, err := readMessage(client)
		if err != nil {
			return
		}
		reply, err := exchange(server, command)
		if err != nil {
			return
		}
		client.Write(reply)
	}
}

func main() {
	// The embedded form has its telemetry switched off.
	database := must(ferretdb.New(&ferretdb.Config{
		Listener:      ferretdb.ListenerConfig{TCP: "127.0.0.1:0"},
		Logger:        slog.New(slog.NewTextHandler(os.Stderr, &slog.HandlerOptions{Level: slog.LevelError})),
		Handler:       "postgresql",
		PostgreSQLURL: os.Args[2],
	}))
	go database.Run(context.Background())
	go func() {
		io.Copy(io.Discard, os.Stdin)
		os.Exit(0)
	}()

	address := must(url.Parse(database.MongoDBURI())).Host
	listener := must(net.Listen("tcp", "127.0.0.1:"+os.Args[1]))
	for {
		go serve(must(listener.Accept()), must(net.Dial("tcp", address)))
	}
}
