package org.apportion.expression;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.apportion.api.BadInputException;
import org.apportion.api.Spelling;
import org.apportion.expression.Lexer.Kind;
import org.apportion.expression.Lexer.Token;
import org.apportion.expression.Operands.Operand;
import org.apportion.expression.Value.Constant;
import org.apportion.expression.Value.Word;

/** Reads one formula by recursive descent. Its methods run from the loosest operator down. */
final class Parser {
  static final int MAX_LENGTH = 2_000_000;
  static final int MAX_DEPTH = 200;

  private static final List<Operation> SUMS = List.of(Operation.ADD, Operation.SUBTRACT);
  private static final List<Operation> PRODUCTS = List.of(Operation.MULTIPLY, Operation.DIVIDE);
  private static final List<Operation> EQUALITIES = List.of(Operation.EQUAL, Operation.UNEQUAL);
  private static final List<Operation> RISING = List.of(Operation.LESS, Operation.AT_MOST);
  private static final List<Operation> FALLING = List.of(Operation.GREATER, Operation.AT_LEAST);

  private final Source source;
  private final Scope scope;
  private final Code code;
  private final Lexer lexer;
  private final Operands operands;
  private Token token;
  private int depth;

  Parser(String text, Scope scope, Code code) {
    if (text.length() > MAX_LENGTH) {
      throw new BadInputException(
          "the formula has " + text.length() + " characters, and the limit is " + MAX_LENGTH,
          "Split it into several outputs, each of which can use those before it.");
    }
    this.source = new Source(text);
    this.scope = scope;
    this.code = code;
    this.lexer = new Lexer(source);
    this.operands = new Operands(source, scope, code);
    this.token = lexer.next();
  }

  /** The value of the whole text: a constant, a column or a register. */
  Value formula() {
    if (token.kind() == Kind.END) {
      throw new BadInputException("the formula is empty", "Write one, such as 2*pi.");
    }
    Operand result = disjunction();
    if (token.kind() != Kind.END) {
      throw unexpected();
    }
    return operands.number(result);
  }

  private Operand disjunction() {
    return leftToRight(List.of(Operation.OR), this::conjunction);
  }

  private Operand conjunction() {
    return leftToRight(List.of(Operation.AND), this::negation);
  }

  private Operand negation() {
    if (!token.is("not")) {
      return comparison();
    }
    int at = advance().start();
    boolean bracket = token.is("(");
    Value value = operands.number(bracket ? primary() : nested(this::negation));
    if (bracket
        && token.kind() == Kind.SYMBOL
        && !List.of("and", "or", ")", ",").contains(token.text())) {
      // Spreadsheets negate the bracket alone, and Python all that follows.
      throw source.error(
          at,
          "it is unclear how far this 'not' reaches",
          "Add brackets, as in (not (a)) * b or not ((a) * b).");
    }
    return new Operand(code.apply(Operation.NOT, value), at);
  }

  private Operand comparison() {
    Operand left = sum();
    Optional<Operation> equality = accept(EQUALITIES);
    Operand result = left;
    if (equality.isPresent()) {
      result = new Operand(operands.equality(equality.get(), left, sum()), left.at());
    } else if (peek(RISING).isPresent() || peek(FALLING).isPresent()) {
      result = chain(left, peek(RISING).isPresent() ? RISING : FALLING);
    }
    if (peek(EQUALITIES).or(() -> peek(RISING)).or(() -> peek(FALLING)).isPresent()) {
      throw source.error(
          token.start(),
          "these comparisons cannot be chained",
          "Join them with 'and'. A chain must run one way, as in 0 < x <= 1.");
    }
    return result;
  }

  /** {@code a < b < c} holds if each link does. The least of them is taken, to keep any NaN. */
  private Operand chain(Operand first, List<Operation> direction) {
    Value left = operands.number(first);
    Value all = null;
    for (var next = accept(direction); next.isPresent(); next = accept(direction)) {
      Value right = operands.number(sum());
      boolean more = peek(direction).isPresent();
      if (more) {
        code.note("chain", "");
      }
      Value link = code.apply(next.get(), left, more ? code.copy(right) : right);
      all = all == null ? link : code.apply(Operation.MIN, all, link);
      left = right;
    }
    return all == null ? first : new Operand(all, first.at());
  }

  private Operand sum() {
    return leftToRight(SUMS, this::product);
  }

  private Operand product() {
    return leftToRight(PRODUCTS, this::signed);
  }

  private Operand signed() {
    int at = token.start();
    Optional<Operation> sign = accept(SUMS);
    if (sign.isEmpty()) {
      return power();
    }
    Value value = operands.number(nested(this::signed));
    return new Operand(
        sign.get() == Operation.ADD ? value : code.apply(Operation.NEGATE, value), at);
  }

  private Operand power() {
    Operand first = primary();
    if (!accept("^")) {
      return first;
    }
    Value base = operands.number(first);
    Value exponent = operands.number(nested(this::signed));
    return new Operand(code.apply(Operation.POW, base, exponent), first.at());
  }

  private Operand primary() {
    Token first = token;
    if (accept("(")) {
      Operand inner = nested(this::disjunction);
      close(first);
      return inner;
    }
    Value value =
        switch (first.kind()) {
          case NUMBER -> code.leaf(new Constant(Double.parseDouble(advance().text())));
          case LABEL -> code.leaf(new Word(advance().text(), true));
          case QUOTED_NAME -> code.leaf(scope.find(advance().text()));
          case NAME -> nameOrCall();
          case SYMBOL, END -> throw Mistakes.noValue(source, first);
        };
    return new Operand(value, first.start());
  }

  private Value nameOrCall() {
    Optional<String> longer = scope.unquoted(source.text(), token);
    if (longer.isPresent()) {
      throw source.error(
          token.start(),
          "the name " + Source.quote(longer.get()) + " needs backticks",
          "Write `" + longer.get() + "`. If you mean a calculation, space it differently.");
    }
    Token name = advance();
    if (!token.is("(")) {
      return code.leaf(scope.find(name.text()));
    }
    Operation function = Operation.FUNCTIONS.get(name.text());
    if (function != null) {
      return call(name, function);
    }
    throw scope.find(name.text()) instanceof Word
        ? source.error(
            name.start(),
            "unknown function " + Source.quote(name.text()),
            Spelling.advice(name.text(), "functions", Operation.FUNCTIONS.keySet()))
        : unexpected();
  }

  private Value call(Token name, Operation function) {
    Token open = advance();
    boolean anyNumber = function == Operation.MIN || function == Operation.MAX;
    List<Value> arguments = new ArrayList<>();
    List<Integer> ends = new ArrayList<>();
    if (!token.is(")")) {
      do {
        Value argument = operands.number(nested(this::disjunction));
        boolean merge = anyNumber && !arguments.isEmpty();
        arguments.add(merge ? code.apply(function, arguments.remove(0), argument) : argument);
        ends.add(token.start());
      } while (accept(","));
    }
    close(open);
    if (anyNumber) {
      Mistakes.refuseDecimalComma(source, ends);
    }
    if (arguments.size() != (anyNumber ? 1 : function.arity())) {
      throw Mistakes.argumentCount(source, name, function, arguments.size());
    }
    return anyNumber ? arguments.get(0) : code.apply(function, arguments.toArray(Value[]::new));
  }

  private Operand leftToRight(List<Operation> operators, Supplier<Operand> part) {
    Operand result = part.get();
    for (var next = accept(operators); next.isPresent(); next = accept(operators)) {
      Value left = operands.number(result);
      Value right = operands.number(part.get());
      result = new Operand(code.apply(next.get(), left, right), result.at());
    }
    return result;
  }

  /** Every recursion passes through here, which bounds the stack. */
  private Operand nested(Supplier<Operand> part) {
    if (++depth > MAX_DEPTH) {
      throw source.error(
          token.start(),
          "the formula is nested more than " + MAX_DEPTH + " deep",
          "Make an inner part an output of its own, and use it by name.");
    }
    Operand result = part.get();
    depth--;
    return result;
  }

  private void close(Token open) {
    if (!accept(")")) {
      throw token.kind() == Kind.END ? Mistakes.unclosed(source, open) : unexpected();
    }
  }

  private BadInputException unexpected() {
    return Mistakes.noOperator(source, token);
  }

  private Optional<Operation> peek(List<Operation> operators) {
    for (Operation operator : operators) {
      if (token.is(operator.symbol())) {
        return Optional.of(operator);
      }
    }
    return Optional.empty();
  }

  private Optional<Operation> accept(List<Operation> operators) {
    return peek(operators).filter(operator -> accept(operator.symbol()));
  }

  private boolean accept(String symbol) {
    boolean found = token.is(symbol);
    if (found) {
      advance();
    }
    return found;
  }

  private Token advance() {
    Token taken = token;
    token = lexer.next();
    return taken;
  }
}
