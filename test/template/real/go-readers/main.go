// Reads a Dockerfile with BuildKit's parser, or a dotenv file with that of Docker Compose, and prints JSON.
package main

import (
	"encoding/json"
	"log"
	"os"

	"github.com/compose-spec/compose-go/v2/dotenv"
	"github.com/moby/buildkit/frontend/dockerfile/parser"
	"github.com/moby/buildkit/frontend/dockerfile/shell"
)

func must[T any](value T, err error) T {
	if err != nil {
		log.Fatal(err)
	}
	return value
}

// Gives the words of each instruction, expanded as a build expands them, and then its here-documents.
func readDockerfile() (instructions [][]string) {
	parsed := must(parser.Parse(os.Stdin))
	for _, instruction := range parsed.AST.Children {
		lexer := shell.NewLex(parsed.EscapeToken)
		isCommand := instruction.Value == "RUN" || instruction.Value == "CMD"
		expand := func(text string, expands bool) string {
			if !expands {
				return text
			}
			word, _, err := lexer.ProcessWord(text, shell.EnvsFromSlice(nil))
			return must(word, err)
		}
		var words []string
		for word := instruction.Next; word != nil; word = word.Next {
			words = append(words, expand(word.Value, !isCommand))
		}
		lexer.SkipProcessQuotes = true
		for _, document := range instruction.Heredocs {
			words = append(words, expand(document.Content, document.Expand && !isCommand))
		}
		instructions = append(instructions, words)
	}
	return instructions
}

func main() {
	var result any
	if os.Args[1] == "dotenv" {
		result = must(dotenv.Parse(os.Stdin))
	} else {
		result = readDockerfile()
	}
	os.Stdout.Write(must(json.Marshal(result)))
}
